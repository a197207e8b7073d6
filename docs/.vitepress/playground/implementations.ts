// What each snapshot, the library and each stage offer, read from their source.
import { offerOf } from '../../../src/runner/compile/offer.ts'
import type { Offer } from '../../../src/runner/engine/implementation.ts'
import type { EntryPoint } from '../../../src/site/book/api.ts'
import { exists, readText } from '../../../src/catalogue/files.ts'
import { joinedSource } from '../../../src/catalogue/parts.ts'
import {
  COLLECTORS,
  type Implementation,
  LIBRARY,
  OWN,
} from '../../../src/site/browser/playground/implementations.ts'
import { listChapters, listExercises, solutionSource } from '../../../src/catalogue/catalogue.ts'

export function listImplementations(api: EntryPoint[]): Implementation[] {
  const snapshots = listChapters().flatMap(({ folder, number, title }) => {
    const file = ['index.ts', 'my-rc.ts']
      .map((name) => `chapters/${folder}/${name}`)
      .find((path) => exists(path))
    if (!file || !exists(`chapters/${folder}/my-rc.ts`)) return []
    return { specifier: `./${file}`, chapter: { number, title }, ...offerOf(joinedSource(file)) }
  })
  return [...snapshots, libraryOf(api), ownOf()]
}

function ownOf(): Implementation {
  let offer: Offer = { exports: [], members: [] }
  const known = new Set<string>()
  const stages = listExercises()
    .filter(({ isStage }) => isStage)
    .map((stage) => {
      offer = offerOf(solutionSource(stage))
      const brings = [...offer.exports, ...offer.members].filter(
        (name) => !known.has(name) && !stage.withhold?.includes(name),
      )
      for (const name of brings) known.add(name)
      return { id: stage.id, url: `/${stage.pagePath.replace(/md$/, 'html')}`, brings }
    })
  return { specifier: OWN, ...offer, stages }
}

function libraryOf(api: EntryPoint[]): Implementation {
  const items = api.flatMap(({ specifier, items }) => (specifier === LIBRARY ? items : []))
  const exports = items.map(({ name }) => name)
  const built = ['rc', 'weak', 'rc-mut'].map((name) => offerOf(readText(`src/my-rc/${name}.ts`)))
  const subpaths = Object.fromEntries(
    api.flatMap(({ specifier, items }) =>
      COLLECTORS.includes(specifier) ? items.map(({ name }) => [name, specifier]) : [],
    ),
  )
  return { specifier: LIBRARY, exports, members: built.flatMap(({ members }) => members), subpaths }
}

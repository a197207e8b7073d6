// What each snapshot and the library offer, read from their source.
import { offerOf } from '../../../src/runner/compile/offer.ts'
import type { EntryPoint } from '../../../src/site/book/api.ts'
import { exists, readText } from '../../../src/catalogue/files.ts'
import {
  type Implementation,
  LIBRARY,
} from '../../../src/site/browser/playground/implementations.ts'
import { listChapters } from '../../../src/catalogue/catalogue.ts'

export function listImplementations(api: EntryPoint[]): Implementation[] {
  const snapshots = listChapters().flatMap(({ folder, number, title }) => {
    const file = `chapters/${folder}/my-rc.ts`
    if (!exists(file)) return []
    return { specifier: `./${file}`, chapter: { number, title }, ...offerOf(readText(file)) }
  })
  return [...snapshots, libraryOf(api)]
}

function libraryOf(api: EntryPoint[]): Implementation {
  const items = api.flatMap(({ specifier, items }) => (specifier === LIBRARY ? items : []))
  const exports = items.map(({ name }) => name)
  const built = ['rc', 'weak', 'rc-mut'].map((name) => offerOf(readText(`src/my-rc/${name}.ts`)))
  return { specifier: LIBRARY, exports, members: built.flatMap(({ members }) => members) }
}

import { resolve } from 'node:path'
import { format, resolveConfig } from 'prettier'
import { replaceBody, spoilerFreeSolution } from '../../catalogue/bodies.ts'
import { type Exercise, solutionParts } from '../../catalogue/catalogue.ts'
import { packageRoot } from '../../catalogue/package-root.ts'
import { applyEdit } from './edit.ts'
import { findEdit, loadFaults } from './faults.ts'
import { within } from '../../catalogue/files.ts'
import { isRegionMarker } from '../../catalogue/regions.ts'

const WIDTH = 88

/** Whether the starter is made from the solution. The others are written by hand. */
export function isGenerated({ cut, fault }: Exercise): boolean {
  return cut !== undefined || fault !== undefined
}

/** The solution with the exercise's `fault` applied and its `cut` bodies taken out. */
export function generateStarter(exercise: Exercise, root = packageRoot): Promise<string> {
  return within(exercise.pagePath, async () => {
    const faulty = await withFault(spoilerFreeSolution(exercise, root), exercise, root)
    const lines = (exercise.cut ?? []).reduce(cutBody, faulty).split('\n')
    const code = lines.filter((line) => !isRegionMarker(line)).join('\n')

    const filepath = resolve(packageRoot, exercise.starterPath)
    const head = `// ${exercise.title}\n// ${whatToEdit(exercise)}`
    return format(`${head}\n\n${code}`, { ...(await resolveConfig(filepath)), filepath })
  })
}

async function withFault(source: string, exercise: Exercise, root: string): Promise<string> {
  if (exercise.fault === undefined) return source
  const { faults, wrongAnswers } = await loadFaults(exercise.chapter, root)
  const edit = findEdit([...faults, ...wrongAnswers], exercise.fault, exercise.chapter)
  const parts = solutionParts(exercise, root)
  if (!parts.includes(edit.file)) {
    const solution = parts.join(' with ')
    throw new Error(`the fault "${edit.id}" edits ${edit.file}, but the solution is ${solution}.`)
  }
  return applyEdit(source, edit)
}

function whatToEdit({ cut = [], fault }: Exercise): string {
  // A mark beside the fault would give it away, so this is the file's mark.
  if (fault !== undefined) {
    const also = cut.length > 0 ? ' Write the marked bodies too.' : ''
    return `TODO: this file has one fault. Find it and mend it.${also}`
  }
  const named = `Write ${new Intl.ListFormat('en-GB').format(cut.map(spoken))}, marked below.`
  if (`// ${named}`.length <= WIDTH) return named
  return `Write the ${cut.length} bodies marked TODO below. The rest is done.`
}

/** `MyRc.[Symbol.dispose]` as code has it. */
function spoken(name: string): string {
  return name.replace('.[', '[')
}

function cutBody(source: string, name: string): string {
  return replaceBody(source, name, ['// TODO', `throw new Error('TODO: write ${spoken(name)}')`])
}

import { posix } from 'node:path'
import type { Fault, WrongAnswer } from '../../../chapters/fault.ts'
import { packageRoot } from '../../catalogue/package-root.ts'
import { bookLoader } from './book-loader.ts'
import { exists, filesIn, within } from '../../catalogue/files.ts'
import { isRust, rustExample } from './rust.ts'
import { runExample, shownOutput } from './run-example.ts'

export type WithFile<T extends WrongAnswer> = T & { file: string }

export interface ChapterFaults {
  faults: WithFile<Fault>[]
  wrongAnswers: WithFile<WrongAnswer>[]
}

/** What `chapters/<folder>/faults.ts` lists. A chapter without that file has none. */
export async function loadFaults(folder: string, root = packageRoot): Promise<ChapterFaults> {
  const path = `chapters/${folder}/faults.ts`
  if (!exists(`chapters/${folder}`, root)) throw new Error(`There is no chapter ${folder}.`)
  if (!exists(path, root)) return { faults: [], wrongAnswers: [] }

  return within(path, async () => {
    const listed = await bookLoader({ root }).run(path)
    if (!listed.faults && !listed.wrongAnswers) {
      throw new Error('it must export `faults`, `wrongAnswers` or both.')
    }
    const { faults = [], wrongAnswers = [] } = listed as Partial<ChapterFaults>
    const ids = [...faults, ...wrongAnswers].map(({ id }) => id)
    const twin = ids.find((id, index) => ids.indexOf(id) !== index)
    if (twin !== undefined) throw new Error(`two edits are called "${twin}".`)

    const withFile = <T extends WrongAnswer>(edit: T): WithFile<T> => ({
      ...edit,
      file: edit.file ?? `chapters/${folder}/my-rc.ts`,
    })
    return { faults: faults.map(withFile), wrongAnswers: wrongAnswers.map(withFile) }
  })
}

/** The edit with this id. The error lists the others. */
export function findEdit<T extends WrongAnswer>(edits: T[], id: string, folder: string): T {
  const edit = edits.find((candidate) => candidate.id === id)
  if (edit) return edit
  const known = edits.map((candidate) => candidate.id).join(', ') || 'none'
  throw new Error(`There is no fault "${id}" in chapters/${folder}/faults.ts. It has: ${known}.`)
}

/** The program that shows a fault, from the project's root. */
export function exampleOf(folder: string, fault: Fault): string {
  return posix.join('chapters', folder, fault.example)
}

/** The output of a fault's example. Throws unless the edit, and only the edit, gives the symptom. */
export function faultOutput(
  folder: string,
  fault: WithFile<Fault>,
  root = packageRoot,
): Promise<string> {
  return within(`chapters/${folder}/faults.ts, "${fault.id}"`, async () => {
    const { symptom } = fault
    const example = exampleOf(folder, fault)
    const healthy = isRust(example)
      ? rustExample(example, root).output
      : shownOutput(await runExample(example, { root }))
    if (healthy.includes(symptom)) {
      throw new Error(`${fault.example} shows "${symptom}" even without the edit:\n\n${healthy}`)
    }

    const output = await brokenOutput(example, fault, root)
    if (!output.includes(symptom)) {
      throw new Error(`${fault.example} does not show "${symptom}" with the edit:\n\n${output}`)
    }
    return output
  })
}

async function brokenOutput(
  example: string,
  fault: WithFile<Fault>,
  root: string,
): Promise<string> {
  if (isRust(example)) return rustExample(example, root, fault).output
  const run = await runExample(example, { root, edit: fault })
  // After an error, leaks are only noise, unless they are the symptom.
  const brief = shownOutput(run.error ? { ...run, leakReport: undefined } : run)
  return brief.includes(fault.symptom) ? brief : shownOutput(run)
}

/** Each run of a chapter's Rust programs that is recorded: as they stand, and with their faults. */
export async function rustRuns(
  folder: string,
  root = packageRoot,
): Promise<{ file: string; edit?: Fault }[]> {
  const { faults } = await loadFaults(folder, root)
  return [
    ...filesIn(`chapters/${folder}/rust`, '.rs', root).map((file) => ({ file })),
    ...faults
      .filter(({ example }) => isRust(example))
      .map((edit) => ({ file: exampleOf(folder, edit), edit })),
  ]
}

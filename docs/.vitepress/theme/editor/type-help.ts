// Errors, hover types and completion, all answered by the types worker.
import { linter, type Diagnostic } from '@codemirror/lint'
import type { EditorState, Extension } from '@codemirror/state'
import type { EditorView } from '@codemirror/view'
import type { Complaint } from '../../../../src/runner/compile/diagnostics.ts'
import { bookFiles, startWorker, typeFiles } from '../../../../src/site/browser/assets.ts'
import type { EditedFile } from '../../../../src/site/browser/types/type-service.ts'
import { TypesClient } from '../../../../src/site/browser/types/types-client.ts'
import { storedOwn } from '../playground/stored-own.ts'
import { completion } from './completion.ts'
import { typeCards } from './type-card.ts'

/** One for every editor, so that the next exercise does not start the compiler again. */
const types = new TypesClient(
  () => startWorker('types'),
  async () => Object.assign({}, ...(await Promise.all([bookFiles(), typeFiles()]))),
)

/** `onChecked` is given `undefined` if the check could not be made. */
export function typeHelp(path: string, onChecked: (problems?: Complaint[]) => void): Extension {
  const fileOf = ({ doc }: EditorState): EditedFile => ({
    path,
    source: doc.toString(),
    own: storedOwn()?.source,
  })

  async function check({ state }: EditorView): Promise<Diagnostic[]> {
    const problems = await types.ask((service) => service.problems(fileOf(state)))
    onChecked(problems)
    return (problems ?? []).map(({ from, to, code, message }) => ({
      from,
      to,
      severity: 'error',
      message: `${message} (TS${code})`,
    }))
  }

  return [
    linter(check, { delay: 400 }),
    typeCards((state, offset) => types.ask((service) => service.typeAt(fileOf(state), offset))),
    completion((state, offset) => types.ask((service) => service.namesAt(fileOf(state), offset))),
  ]
}

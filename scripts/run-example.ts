// npm run example -- <file> [--fault <id>]
// Prints what the page would show under an example.
import { program } from 'commander'
import { exampleOf, faultOutput, findEdit, loadFaults } from '../src/site/book/faults.ts'
import { checkedOutput, runExample, shownOutput } from '../src/site/book/run-example.ts'
import { attempt, typedPath } from './command-line.ts'

async function outputWithFault(file: string, id: string): Promise<string> {
  const folder = /^chapters\/([^/]+)\//.exec(file)?.[1]
  if (!folder) throw new Error(`--fault needs an example under chapters/, and ${file} is not.`)
  const { faults, wrongAnswers } = await loadFaults(folder)
  const fault = faults.find((one) => one.id === id && exampleOf(folder, one) === file)
  if (fault) return faultOutput(folder, fault)

  // No page shows this pair, so there is no symptom to hold it to.
  const edit = findEdit([...faults, ...wrongAnswers], id, folder)
  return shownOutput(await runExample(file, { edit }))
}

await program
  .name('npm run example --')
  .argument('<file>', 'an example, such as chapters/03-weak/examples/upgrade.ts')
  .option('--fault <id>', "run it with this edit from its chapter's faults.ts")
  .showHelpAfterError()
  .action((typed: string, { fault }: { fault?: string }) =>
    attempt(async () => {
      const file = typedPath(typed)
      console.log(await (fault === undefined ? checkedOutput(file) : outputWithFault(file, fault)))
    }),
  )
  .parseAsync()

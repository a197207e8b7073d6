// npm run new:exercise -- <chapter> <id> [--kind <kind>]
import { posix } from 'node:path'
import { Option, program } from 'commander'
import { kinds } from '../src/catalogue/exercise-page.ts'
import { attempt, typedPath } from './command-line.ts'
import { scaffoldExercise } from './scaffold/exercise.ts'

await program
  .name('npm run new:exercise --')
  .argument('<chapter>', 'its folder, such as 03-weak')
  .argument('<id>', 'lower-case words joined by hyphens, such as observer-list')
  .addOption(new Option('--kind <kind>', 'the kind of exercise').choices(kinds).default('use'))
  .showHelpAfterError()
  .action((typed: string, id: string, { kind }: { kind: string }) =>
    attempt(() => {
      const chapter = posix.basename(typedPath(typed))
      const { paths, wrongAnswer } = scaffoldExercise({ chapter, id, kind })
      for (const path of paths) console.log(`wrote  ${path}`)
      console.log(
        `\nPut your exercise in place of the sample. The checks fail until \`wrongAnswers\` in\n` +
          `chapters/${chapter}/faults.ts has a mistake that its tests reject. For the sample:\n`,
      )
      console.log(wrongAnswer)
    }),
  )
  .parseAsync()

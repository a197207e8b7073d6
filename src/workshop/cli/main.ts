import { Command, CommanderError, Option } from 'commander'
import { distance } from 'fastest-levenshtein'
import { packageVersion } from '../../catalogue/package-root.ts'
import { UsageError } from '../../catalogue/usage-error.ts'
import { addBookCommand } from './book.ts'
import { check } from './check.ts'
import { addGradeCommand } from './grade.ts'
import { init } from './init.ts'
import type { Invocation } from '../terminal/invocation.ts'
import { hint, list, solution } from './look-up.ts'
import { rebuildIfDamaged } from './rebuild.ts'
import { catchUp, reset, restore } from './put-back.ts'
import { run } from './run.ts'
import { Session } from './session.ts'
import { watch } from './watch/watch.ts'

const PASSED = 0
const NOT_PASSED = 1
const WRONG_CALL = 2

/** Runs the command, and returns its exit code. */
export async function main(args: string[], invocation: Invocation): Promise<number> {
  process.stdout.off('error', ignoreClosedPipe).on('error', ignoreClosedPipe)

  let passed = true
  const program = defineProgram(invocation, (outcome) => (passed = outcome))
  try {
    refuseUnknownCommand(args[0], program, invocation)
    await program.parseAsync(args, { from: 'user' })
    return passed ? PASSED : NOT_PASSED
  } catch (error) {
    // Commander has already printed its own message.
    if (error instanceof CommanderError) return error.exitCode === 0 ? PASSED : WRONG_CALL
    if (error instanceof UsageError) console.error(error.message)
    else if (error instanceof Error && 'syscall' in error)
      console.error(`Cannot go on: ${error.message}`)
    else throw error
    return WRONG_CALL
  }
}

/** `list | head` closes the pipe early, which is no error. */
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') throw error
}

/** For the commands that read or write progress. */
async function openSession(invocation: Invocation): Promise<Session> {
  const session = new Session(invocation)
  await rebuildIfDamaged(session)
  return session
}

function defineProgram(invocation: Invocation, report: (passed: boolean) => void): Command {
  const program = new Command('reinventing-rc')
    .description('The exercises of Reinventing Rc. An id can also be the path of its file.')
    .version(packageVersion)
    .showHelpAfterError(`For help: ${invocation.command} --help`)
    .exitOverride()

  program
    .command('init [dir]')
    .description('write a workspace, or add what it lacks; overwrites nothing')
    .option('--own', 'build MyRc in one file of your own, from nothing; removes no work')
    .addOption(new Option('--guided', 'fill the gaps in our files instead').conflicts('own'))
    .action((dir: string | undefined, { own, guided }: { own?: true; guided?: true }) =>
      init(dir, (own && 'own') ?? (guided && 'guided'), invocation),
    )
  program
    .command('watch [id]', { isDefault: true })
    .description('check the current exercise on every save (the default)')
    .action(async (id?: string) => report(await watch(invocation, id)))
  program
    .command('check [id...]')
    .description('check these exercises, or all; exit 0 if they pass, 1 if not')
    .option('--json', 'print the results as JSON')
    .action(async (ids: string[], { json = false }: { json?: boolean }) =>
      report(await check(await openSession(invocation), ids, json)),
    )
  program
    .command('run <id>')
    .description('run your file and call its exported main, with no tests and no checked heap')
    .action(async (id: string) => report(await run(new Session(invocation), id)))
  program
    .command('list')
    .description('list the exercises, each with its last verdict')
    .option('--json', 'print the list as JSON')
    .action(async ({ json = false }: { json?: boolean }) =>
      list(await openSession(invocation), json),
    )
  program
    .command('hint <id>')
    .description('show the next hint')
    .action(async (id: string) => hint(await openSession(invocation), id))
  program
    .command('solution <id>')
    .description('print a file that passes')
    .action((id: string) => solution(id, invocation))
  const replacers = [
    ['reset', reset, 'put the starter back'],
    ['restore', restore, 'bring back your last my-rc.ts that passed this stage'],
    ['catch-up', catchUp, 'take our my-rc.ts as it stands before this stage'],
  ] as const
  for (const [name, replace, what] of replacers) {
    program
      .command(`${name} <id>`)
      .description(`${what}, and keep your file as a backup`)
      .action(async (id: string) => {
        const session = new Session(invocation)
        console.log(await replace(session, session.find(id)))
      })
  }
  addGradeCommand(program, invocation)
  addBookCommand(program, invocation)
  return program
}

/** Commander would hand a mistyped command to `watch`, as an exercise's id. */
function refuseUnknownCommand(
  word: string | undefined,
  program: Command,
  { command }: Invocation,
): void {
  const names = [...program.commands.map((it) => it.name()), 'help']
  if (word === undefined || word.startsWith('-') || names.includes(word)) return
  const near = names.find((name) => distance(name, word) <= 2)
  const guess = near ? ` Did you mean ${near}?` : ''
  throw new UsageError(`There is no command "${word}".${guess}\nFor help: ${command} --help`)
}

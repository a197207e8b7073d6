import { resolve } from 'node:path'
import { bookPath, messageOf } from '../src/catalogue/files.ts'

/** A path as it was typed, from the project's root. npm runs a script there, wherever it is called. */
export function typedPath(argument: string): string {
  return bookPath(resolve(process.env.INIT_CWD ?? '.', argument.replaceAll('\\', '/')))
}

/** Prints a failure and sets the exit code, so that the next piece of work can go on. */
export async function attempt(work: () => void | Promise<void>): Promise<void> {
  try {
    await work()
  } catch (error) {
    console.error(messageOf(error))
    process.exitCode = 1
  }
}

import { existsSync, realpathSync } from 'node:fs'
import { delimiter, isAbsolute, join, relative } from 'node:path'

/** How the user reached the command, so that its messages suggest what works for them. */
export interface Invocation {
  /** What they would type before `hint` or `list`. */
  command: string
  /** The folder that their shell is in. */
  cwd: string
  /** The workspace to use, instead of the one around `cwd`. */
  workspace?: string
}

/** Never `npx reinventing-rc`: outside the project that installed it, that asks the registry. */
export function commandFor(script: string, env = process.env): string {
  const isThisScript = (path: string): boolean =>
    existsSync(path) && realpathSync(path) === realpathSync(script)
  const onPath = (env.PATH ?? '')
    .split(delimiter)
    // npm puts these on the PATH for one run only.
    .filter((folder) => !folder.includes('node_modules'))
    .some((folder) => isThisScript(join(folder, 'reinventing-rc')))
  return onPath ? 'reinventing-rc' : `node ${quoted(script)}`
}

/** A path as one word of a shell command. */
export function quoted(path: string): string {
  if (process.platform === 'win32') return /^[\w.:\\/-]+$/.test(path) ? path : `"${path}"`
  return /^[\w./@-]+$/.test(path) ? path : `'${path.replaceAll("'", `'\\''`)}'`
}

/** A path that the user can open from where they are. */
export function shownPath(path: string, { cwd }: Invocation): string {
  const near = relative(cwd, path) || '.'
  return isAbsolute(near) || near.length > path.length ? path : near
}

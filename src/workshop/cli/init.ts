import { existsSync, realpathSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { listExercises } from '../../catalogue/catalogue.ts'
import { packageRoot } from '../../catalogue/package-root.ts'
import { UsageError } from '../../catalogue/usage-error.ts'
import { fillWorkspace, findWorkspace } from '../workspace/workspace.ts'
import { quoted, shownPath, type Invocation } from '../terminal/invocation.ts'
import { counted } from '../../runner/report/wording.ts'

export function init(dir: string | undefined, invocation: Invocation): void {
  const { cwd, command, workspace } = invocation
  const root = dir === undefined ? (workspace ?? findWorkspace(cwd) ?? cwd) : resolve(cwd, dir)
  const shown = shownPath(root, invocation)
  if (existsSync(root) && !statSync(root).isDirectory()) {
    throw new UsageError(`${shown} is a file. A workspace needs a folder.`)
  }
  // One folder can have many spellings: through a link, or in another case.
  if (existsSync(root) && realpathSync.native(root) === realpathSync.native(packageRoot)) {
    throw new UsageError(
      `This is the package's own folder. Name another: ${command} init workspace`,
    )
  }

  const exercises = listExercises()
  const added = fillWorkspace(root, exercises).length
  const where = root === cwd ? 'this folder' : shown
  if (added === exercises.length) console.log(`Wrote ${counted(added, 'exercise')} to ${where}.`)
  else if (added === 0) console.log(`Every exercise is already in ${where}.`)
  else
    console.log(`Added ${counted(added, 'exercise')} to ${where}. The others are as you left them.`)

  console.log('\nOpen it in your editor, and start:\n')
  if (root === workspace) {
    console.log(`  ${command} watch`)
  } else {
    if (root !== findWorkspace(cwd)) console.log(`  cd ${quoted(shown)}`)
    // A launcher that is tied to one workspace would not watch this one.
    const bin = `node ${quoted(resolve(packageRoot, 'dist/workshop/bin.js'))}`
    console.log(`  ${workspace === undefined ? command : bin} watch`)
  }
}

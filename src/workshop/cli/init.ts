import { existsSync, realpathSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { listExercises } from '../../catalogue/catalogue.ts'
import { packageRoot } from '../../catalogue/package-root.ts'
import { UsageError } from '../../catalogue/usage-error.ts'
import { OWN_FILE, type Way } from '../../runner/workspace/layout.ts'
import { setWay, wayOf } from '../workspace/way.ts'
import { fillWorkspace, findWorkspace } from '../workspace/workspace.ts'
import { quoted, shownPath, type Invocation } from '../terminal/invocation.ts'
import { counted } from '../../runner/report/wording.ts'

const WAYS: Record<Way, string> = {
  own: `You build MyRc in ${OWN_FILE}, and carry that one file through every stage.`,
  guided: 'Each stage of MyRc starts from our file, with gaps for you to fill.',
}

/** With no `way`, a workspace keeps the one that it has, and a new one is guided. */
export function init(dir: string | undefined, way: Way | undefined, invocation: Invocation): void {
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
  // This also refuses a workspace of a newer format, before anything is written to it.
  const wayBefore = wayOf(root)
  if (way) setWay(root, way)
  const added = fillWorkspace(root, exercises).length
  const where = root === cwd ? 'this folder' : shown
  if (added === exercises.length) console.log(`Wrote ${counted(added, 'exercise')} to ${where}.`)
  else if (added === 0) console.log(`Every exercise is already in ${where}.`)
  else
    console.log(`Added ${counted(added, 'exercise')} to ${where}. The others are as you left them.`)

  if (way) console.log(WAYS[way])
  if (way && way !== wayBefore && added < exercises.length) {
    console.log(
      `What you did the other way is kept. To go back to it: ${command} init --${wayBefore}`,
    )
  }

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

// `npm run learn`: the command, tied to the git-ignored workspace of this clone.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { CatalogueError } from '../dist/catalogue/catalogue-error.js'
import { listExercises } from '../dist/catalogue/catalogue.js'
import { fileOf } from '../dist/runner/workspace/layout.js'
import { main } from '../dist/workshop/cli/main.js'
import { setWay } from '../dist/workshop/workspace/way.js'
import { fillWorkspace, findWorkspace } from '../dist/workshop/workspace/workspace.js'

const workspace = fileURLToPath(new URL('../workspace', import.meta.url))
try {
  if (findWorkspace(workspace) !== workspace) {
    const exercises = listExercises()
    // A workspace that was copied without its hidden folder may hold guided work.
    const isGuided = exercises.some((it) => it.isStage && existsSync(join(workspace, fileOf(it))))
    setWay(workspace, isGuided ? 'guided' : 'own')
    fillWorkspace(workspace, exercises)
  }
} catch (error) {
  // The command reads the catalogue again, and reports this.
  if (!(error instanceof CatalogueError)) throw error
}

process.exitCode = await main(process.argv.slice(2), {
  command: 'npm run learn --',
  // npm runs a script in the package's folder, and says here where the user was.
  cwd: process.env.INIT_CWD ?? process.cwd(),
  workspace,
})

import { ensureSite } from './site/build-site.ts'
import { withProgress } from './site/progress.ts'

const { succeeded, log } = await withProgress((onStale) => ensureSite(process.env, onStale))
console.log(log.trim())
process.exitCode = succeeded ? 0 : 1

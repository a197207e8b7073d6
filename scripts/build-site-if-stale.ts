import { ensureSite } from '../tests/site/build-site.ts'

console.log('Building the site if its sources have changed. That takes a minute or two.')
const { succeeded, log } = await ensureSite(process.env)
console.log(log.trim())
process.exitCode = succeeded ? 0 : 1

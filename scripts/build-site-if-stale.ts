import { ensureSite } from './site/build-site.ts'

console.log('Checking the site. If it is stale, the build takes a minute or two.')
const { succeeded, log } = await ensureSite(process.env)
console.log(log.trim())
process.exitCode = succeeded ? 0 : 1

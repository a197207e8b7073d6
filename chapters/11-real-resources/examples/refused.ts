import { open } from 'node:fs/promises'
import { MyRc, RcError } from 'reinventing-rc'
import { scratchFile } from '../scratch.ts'

using scratch = scratchFile()
const file = await open(scratch.path, 'a')
const log = MyRc.new(file)

log.clone().drop()
try {
  log.drop()
} catch (error) {
  if (error instanceof RcError) console.log(`${error.code}: ${error.message}`)
}
console.log('open:', file.fd !== -1)

await log.dropAsync()
console.log('open:', file.fd !== -1)

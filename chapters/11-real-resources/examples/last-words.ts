import { open, readFile } from 'node:fs/promises'
import { MyRc } from 'reinventing-rc'
import { scratchFile } from '../scratch.ts'
import { SharedFile } from '../shared-file.ts'

using scratch = scratchFile()
const log = MyRc.new(new SharedFile(await open(scratch.path, 'a')))

const written = log.value.append('build failed').catch((error: Error) => {
  console.log(`not written: ${error.message}`)
})
await log.dropAsync()
await written
console.log({ onDisk: await readFile(scratch.path, 'utf8') })

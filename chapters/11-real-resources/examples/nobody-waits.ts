import { readFileSync } from 'node:fs'
import { type FileHandle, open } from 'node:fs/promises'
import { MyRc } from '../../09-hard-drops/my-rc.ts'
import { scratchFile } from '../scratch.ts'

async function finish(file: FileHandle): Promise<void> {
  const { size } = await file.stat()
  await file.appendFile(`(${size} bytes)`)
  await file.close()
}

using scratch = scratchFile()
let finishing: Promise<void> | undefined
const log = MyRc.new(await open(scratch.path, 'a'), (file) => {
  finishing = finish(file)
})

await log.value.appendFile('compiled ')
log.drop()
console.log('uploaded:', readFileSync(scratch.path, 'utf8'))

await finishing
console.log('on disk: ', readFileSync(scratch.path, 'utf8'))

import { once } from 'node:events'
import { createWriteStream, readFileSync } from 'node:fs'
import { MyRc } from 'reinventing-rc'
import { scratchFile } from '../../../chapters/11-real-resources/scratch.ts'

using file = scratchFile()
const stream = createWriteStream(file.path)
await once(stream, 'ready')
{
  await using log = MyRc.new(stream) // wrong: this leaves it to the stream's own disposal
  for (let n = 0; n < 1000; n++) log.value.write(`line ${n}\n`)
}
console.log(readFileSync(file.path, 'utf8').split('\n').length - 1, 'of 1000 lines written')

import { createWriteStream, readFileSync, type WriteStream } from 'node:fs'
import { finished } from 'node:stream/promises'
import { MyRc } from 'reinventing-rc'
import { scratchFile } from '../../../chapters/11-real-resources/scratch.ts'

function openLog(path: string): MyRc<WriteStream> {
  const stream = createWriteStream(path)
  // Listen from the start, or an early error would end the process. The last drop throws it.
  const closed = finished(stream)
  closed.catch(() => {})
  return MyRc.newAsync(stream, () => {
    stream.end()
    return closed
  })
}

async function writeLines(shared: MyRc<WriteStream>, first: number): Promise<void> {
  await using log = shared.clone()
  for (let n = first; n < first + 500; n++) log.value.write(`line ${n}\n`)
}

using file = scratchFile()
{
  await using log = openLog(file.path)
  await Promise.all([writeLines(log, 0), writeLines(log, 500)])
}

const text = readFileSync(file.path, 'utf8')
const sent = Array.from({ length: 1000 }, (_, n) => `line ${n}\n`).join('')
console.log(text.split('\n').length - 1, 'lines, every byte kept:', text === sent)

import { open, readFile } from 'node:fs/promises'
import { MyRc } from 'reinventing-rc'
import { scratchFile } from '../scratch.ts'
import { appendAll, SharedFile } from '../shared-file.ts'

using scratch = scratchFile()
const file = await open(scratch.path, 'a')
const log = MyRc.new(new SharedFile(file))

const compiler = appendAll(log, ['compiling\n', 'linking\n', 'built\n'])
const linter = appendAll(log, ['linting\n', 'no warnings\n'])
console.log('owners:', MyRc.strongCount(log))

await Promise.all([log.dropAsync(), compiler, linter])
console.log('open:', file.fd !== -1)
console.log((await readFile(scratch.path, 'utf8')).trim())

// The exercise's graded tests cover the contract on a stand-in. These use the real thing.
import { open, readFile, writeFile } from 'node:fs/promises'
import { MyRc } from 'reinventing-rc'
import { describe, expect, test } from 'vitest'
import { underCheckedHeap } from '../leak-check.helper.ts'
import { scratchFile } from './scratch.ts'
import { appendAll, SharedFile } from './shared-file.ts'

describe('a shared FileHandle', () => {
  underCheckedHeap()

  test('texts too long for one system call are not mixed, and the last drop waits', async () => {
    using scratch = scratchFile()
    const file = await open(scratch.path, 'a')
    const log = MyRc.new(new SharedFile(file))
    const texts = [...'abc'].map((letter) => letter.repeat(600_000))
    const writes = texts.map((text) => log.value.append(text))
    await log.dropAsync()
    expect(file.fd).toBe(-1)
    expect((await readFile(scratch.path, 'utf8')) === texts.join('')).toBe(true)
    await Promise.all(writes)
  })

  test('a task that cannot write still closes the file, if it is the last owner', async () => {
    using scratch = scratchFile()
    await writeFile(scratch.path, '')
    const readOnly = await open(scratch.path, 'r')
    const log = MyRc.new(new SharedFile(readOnly))
    const task = appendAll(log, ['text'])
    await log.dropAsync()
    await expect(task).rejects.toMatchObject({ syscall: 'write' })
    expect(readOnly.fd).toBe(-1)
  })
})

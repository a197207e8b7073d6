// What the graded tests of `resource-cache` leave out: our design, and what needs Node.
import { open, readFile } from 'node:fs/promises'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { underCheckedHeap } from '../leak-check.helper.ts'
import { ResourceCache } from './cache.ts'
import { scratchFile } from './scratch.ts'
import { SharedFile } from './shared-file.ts'

describe('a resource cache', () => {
  const heap = underCheckedHeap()

  test('callers are counted in one block before any of them resumes', async () => {
    const cache = new ResourceCache(async () => ({ async [Symbol.asyncDispose]() {} }))
    const requests = [cache.get('a'), cache.get('a')]
    expect(heap().blocks()).toMatchObject([{ strong: 2 }])
    for (const request of requests) await (await request).dropAsync()
  })

  test('in any order of events, a key has one resource at most, and users find it open', async () => {
    const users = fc.array(fc.constantFrom('a', 'b'), { minLength: 2, maxLength: 6 })
    const property = fc.asyncProperty(
      fc.scheduler(),
      users,
      async (scheduler, keys) => {
        const pause = () => scheduler.schedule(Promise.resolve())
        const locked = new Set()
        const cache = new ResourceCache(async (key) => {
          expect(locked).not.toContain(key)
          locked.add(key)
          await pause()
          return {
            key,
            [Symbol.asyncDispose]: () =>
              pause().then(() => expect(locked.delete(key)).toBe(true)),
          }
        })
        const use = async (key) => {
          await pause()
          await using handle = await cache.get(key)
          await pause()
          expect(handle.value.resource.key).toBe(key)
        }
        await scheduler.waitFor(Promise.all(keys.map(use)))
        expect([locked.size, cache.size]).toEqual([0, 0])
      },
    )
    await fc.assert(property, { seed: 11, numRuns: 60 })
  })

  test('it shares a real file', async () => {
    using scratch = scratchFile()
    const opened = []
    const logs = new ResourceCache(async (path) => {
      opened.push(await open(path, 'a'))
      return new SharedFile(opened.at(-1))
    })
    const write = async (text) => {
      await using log = await logs.get(scratch.path)
      await log.value.resource.append(text)
    }
    await Promise.all(['a', 'b', 'c'].map(write))
    expect(opened.map((file) => file.fd)).toEqual([-1])
    expect(await readFile(scratch.path, 'utf8')).toBe('abc')
  })
})

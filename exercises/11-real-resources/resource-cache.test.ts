import { MyRc } from 'reinventing-rc'
import { describe, expect, test } from 'vitest'
import {
  gate as newGate,
  settle,
} from '../../chapters/11-real-resources/turns.helper.ts'
import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'
import { ResourceCache } from './resource-cache.ts'

/** A cache of numbered resources. `step` runs inside each open and close, to delay or fail it. */
function rig(step = () => {}) {
  const log = []
  let opens = 0
  const cache = new ResourceCache(async (key) => {
    const name = `${key}${++opens}`
    log.push(`open ${name}`)
    await step(`open ${name}`)
    return {
      name,
      async [Symbol.asyncDispose]() {
        await step(`close ${name}`)
        log.push(`closed ${name}`)
      },
    }
  })
  return { cache, log }
}

/** A step that holds up `event` until the test finishes or fails it. */
function hold(event) {
  const { passed, ...ends } = newGate()
  return { ...ends, step: (now) => (now === event ? passed : undefined) }
}

describe('a resource cache', () => {
  underCheckedHeap()

  test('two callers who ask while it is opening get one resource, closed once', async () => {
    const gate = hold('open a1')
    const { cache, log } = rig(gate.step)
    const early = cache.get('a')
    await settle()
    const late = cache.get('a')
    gate.finish()
    const [first, second] = await Promise.all([early, late])
    expect(MyRc.ptrEq(first, second)).toBe(true)
    await first.dropAsync()
    expect(log).toEqual(['open a1'])
    await second.dropAsync()
    expect([log, cache.size], "the log, and the cache's size").toEqual([
      ['open a1', 'closed a1'],
      0,
    ])
  })

  test('a caller is an owner before it resumes, so an earlier drop closes nothing', async () => {
    const { cache, log } = rig()
    const hasty = cache.get('a').then((handle) => handle.dropAsync())
    const patient = cache.get('a')
    await hasty
    await using handle = await patient
    expect([handle.value.resource.name, log]).toEqual(['a1', ['open a1']])
  })

  test('an entry that replaced another stays when a holder of the old one drops', async () => {
    const { cache, log } = rig()
    const old = await cache.get('a')
    cache.invalidate('a')
    await using fresh = await cache.get('a')
    expect(old.value.resource.name).toBe('a1')
    await old.dropAsync()
    await using again = await cache.get('a')
    expect(MyRc.ptrEq(fresh, again)).toBe(true)
    expect(log).toEqual(['open a1', 'open a2', 'closed a1'])
  })

  test('an open that fails rejects all who waited, and a retry opens again', async () => {
    const gate = hold('open a1')
    const { cache, log } = rig(gate.step)
    const retry = cache.get('a').catch(() => cache.get('a'))
    const other = cache.get('a')
    await settle()
    gate.fail('refused')
    await expect(other).rejects.toBe('refused')
    await using handle = await retry
    expect(
      [handle.value.resource.name, log, cache.size],
      "the resource, the log and the cache's size",
    ).toEqual(['a2', ['open a1', 'open a2'], 1])
  })

  test('an open that throws without a promise leaves no entry', async () => {
    const cache = new ResourceCache(() => {
      throw 'bad key'
    })
    await expect(cache.get('a')).rejects.toBe('bad key')
    expect(cache.size).toBe(0)
  })

  test('an invalidated open that fails leaves the newer entry', async () => {
    const gate = hold('open a1')
    const { cache } = rig(gate.step)
    const old = cache.get('a')
    cache.invalidate('a')
    await using _fresh = await cache.get('a')
    gate.fail('refused')
    await expect(old).rejects.toBe('refused')
    expect(cache.size).toBe(1)
  })

  test('requests during a close wait for it and share one open, and other keys do not', async () => {
    const gate = hold('close a1')
    const { cache, log } = rig(gate.step)
    const closing = (await cache.get('a')).dropAsync()
    const requests = [cache.get('a'), cache.get('a')]
    await using _other = await cache.get('b')
    await settle()
    gate.finish()
    const [first, second] = await Promise.all([...requests, closing])
    expect([log, cache.size], "the log, and the cache's size").toEqual([
      ['open a1', 'open b2', 'closed a1', 'open a3'],
      2,
    ])
    await Promise.all([first.dropAsync(), second.dropAsync()])
  })

  test('a close that rejects tells the last owner, and a waiting request still opens', async () => {
    const gate = hold('close a1')
    const { cache } = rig(gate.step)
    const closing = (await cache.get('a')).dropAsync()
    const request = cache.get('a')
    gate.fail('disk full')
    await expect(closing).rejects.toBe('disk full')
    await using handle = await request
    expect(handle.value.resource.name).toBe('a2')
  })

  test('disposing of the cache takes nothing from its users', async () => {
    const { cache, log } = rig()
    const request = cache.get('a')
    cache[Symbol.dispose]()
    const handle = await request
    expect([cache.size, handle.value.resource.name]).toEqual([0, 'a1'])
    await handle.dropAsync()
    expect(log).toEqual(['open a1', 'closed a1'])
  })

  test('a value that was kept past its handle refuses to give the closed resource', async () => {
    const handle = await rig().cache.get('a')
    const kept = handle.value
    await handle.dropAsync()
    expect(() => kept.resource).toThrow('not open')
  })

  test('an old close that ends late leaves a newer entry, even one that is closing', async () => {
    const gate = hold('close a2')
    const { cache, log } = rig(gate.step)
    const old = await cache.get('a')
    cache.invalidate('a')
    const closing = (await cache.get('a')).dropAsync()
    await old.dropAsync()
    const request = cache.get('a')
    await settle()
    expect(log, 'the log while a2 is closing').toEqual([
      'open a1',
      'open a2',
      'closed a1',
    ])
    gate.finish()
    await closing
    await (await request).dropAsync()
  })
})

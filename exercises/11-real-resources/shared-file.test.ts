import { MyRc } from 'reinventing-rc'
import { beforeEach, describe, expect, test } from 'vitest'
import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'
import { appendAll, SharedFile } from './shared-file.ts'

const aMoment = () => new Promise((resolve) => setTimeout(resolve))

/** 'ok', or the message that the promise rejects with. */
const outcome = (promise) =>
  promise.then(
    () => 'ok',
    (error) => error.message,
  )

describe('a shared file', () => {
  underCheckedHeap()
  let log
  beforeEach(() => {
    log = []
  })

  /** A file that takes time over everything, and fails to write the text 'bad'. */
  function share({ closeFails = false } = {}) {
    const events = log
    const file = {
      async appendFile(text) {
        events.push(`writing ${text}`)
        await aMoment()
        if (text === 'bad') throw new Error('disk full')
        events.push(`wrote ${text}`)
      },
      async close() {
        events.push('closing')
        await aMoment()
        if (closeFails) throw new Error('cannot close')
        events.push('closed')
      },
    }
    return MyRc.new(new SharedFile(file))
  }

  test('the last drop closes the file, and waits until it is closed', async () => {
    const first = share()
    const second = first.clone()
    await first.dropAsync()
    expect(log, 'the log while an owner is left').toEqual([])
    await second.dropAsync()
    expect(log, 'the log once the last drop has settled').toEqual(['closing', 'closed'])
  })

  test('a close that fails rejects the last drop', async () => {
    expect(await outcome(share({ closeFails: true }).dropAsync())).toBe('cannot close')
  })

  test('append resolves when its text is written', async () => {
    await using file = share()
    await file.value.append('a')
    expect(log).toEqual(['writing a', 'wrote a'])
  })

  test('writes go one at a time, in the order of the calls', async () => {
    await using file = share()
    await Promise.all([...'abc'].map((text) => file.value.append(text)))
    expect(log).toEqual(
      [...'abc'].flatMap((text) => [`writing ${text}`, `wrote ${text}`]),
    )
  })

  test('a write that comes when the queue is half done still goes last', async () => {
    await using file = share()
    const [a, b] = [...'ab'].map((text) => file.value.append(text))
    await a
    // Lets every callback on the first write run. The second takes a whole timer.
    for (let turn = 0; turn < 20; turn++) await undefined
    await Promise.all([b, file.value.append('c')])
    expect(log.slice(2), 'the log after a').toEqual([
      'writing b',
      'wrote b',
      'writing c',
      'wrote c',
    ])
  })

  test("one file's writes do not wait for another's", async () => {
    await using one = share()
    await using other = share()
    await Promise.all([one.value.append('a'), other.value.append('b')])
    expect(log.slice(0, 2)).toEqual(['writing a', 'writing b'])
  })

  test('a write that fails rejects its own append, and nothing else', async () => {
    const file = share()
    const writes = ['bad', 'a', 'bad'].map((text) => outcome(file.value.append(text)))
    expect(await Promise.all(writes), 'how each append ended').toEqual([
      'disk full',
      'ok',
      'disk full',
    ])
    expect(await outcome(file.dropAsync()), 'how the last drop ended').toBe('ok')
    expect(log.at(-1)).toBe('closed')
  })

  test('the close waits for writes that nobody has awaited', async () => {
    const file = share()
    const writes = [...'ab'].map((text) => file.value.append(text))
    await Promise.all([file.dropAsync(), ...writes])
    expect(log).toEqual([
      'writing a',
      'wrote a',
      'writing b',
      'wrote b',
      'closing',
      'closed',
    ])
  })

  test("appendAll writes each chunk as it arrives, and leaves the caller's handle", async () => {
    await using file = share()
    async function* chunks() {
      yield 'a'
      await aMoment()
      log.push('b arrives')
      yield 'b'
    }
    await appendAll(file, chunks())
    expect(log).toEqual(['writing a', 'wrote a', 'b arrives', 'writing b', 'wrote b'])
    expect(MyRc.strongCount(file), 'owners after appendAll').toBe(1)
  })

  test('the caller may drop at once, and then appendAll closes the file', async () => {
    const file = share()
    const task = outcome(appendAll(file, ['a', 'b']))
    await file.dropAsync()
    expect(await task, 'how appendAll ended').toBe('ok')
    expect(log).toEqual([
      'writing a',
      'wrote a',
      'writing b',
      'wrote b',
      'closing',
      'closed',
    ])
  })

  test('appendAll reports a failed close, if it was the last owner', async () => {
    const file = share({ closeFails: true })
    const task = outcome(appendAll(file, ['a']))
    await file.dropAsync()
    expect(await task, 'how appendAll ended. Nobody else can hear of it').toBe(
      'cannot close',
    )
  })

  test('appendAll stops at a failed write, and still gives up its share', async () => {
    const file = share()
    const task = outcome(appendAll(file, ['bad', 'a']))
    await file.dropAsync()
    expect(await task, 'how appendAll ended').toBe('disk full')
    expect(log).toEqual(['writing bad', 'closing', 'closed'])
  })

  test('appendAll gives up its share when the chunks fail', async () => {
    await using file = share()
    async function* chunks() {
      yield 'a'
      throw new Error('compiler crashed')
    }
    expect(await outcome(appendAll(file, chunks()))).toBe('compiler crashed')
    expect(MyRc.strongCount(file), 'owners after appendAll').toBe(1)
  })
})

import { MyRc } from 'reinventing-rc'
import { beforeEach, describe, expect, test } from 'vitest'
import { liveHandles } from '../../chapters/08-raw-pointers/handles.helper.ts'
import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'
import { watch } from './callback-user-data.ts'

class Loop {
  watches = new Map()
  full = false
  #lastId = 0
  #callbacks

  addWatch(onLine, onRemoved, userData) {
    if (this.full) return 0
    // As in C, a callback is only code: the first pair has to serve every watch.
    this.#callbacks ??= { onLine, onRemoved }
    this.watches.set(++this.#lastId, userData)
    return this.#lastId
  }

  send(id, line) {
    this.#callbacks.onLine(this.watches.get(id), line)
  }

  remove(id) {
    const userData = this.watches.get(id)
    this.watches.delete(id)
    this.#callbacks.onRemoved(userData)
  }
}

describe('a watch', () => {
  const heap = underCheckedHeap()
  let log
  let loop
  beforeEach(() => {
    log = []
    loop = new Loop()
  })

  /** A listener that runs `react`, then logs the line. */
  function listener(name, react = () => {}) {
    function receive(line) {
      react(line)
      log.push(`${this.name} got ${line}`)
    }
    return MyRc.new({ name, receive }, () => log.push(`${name} destroyed`))
  }

  test("the loop gets the listener's raw pointer, and one unit until it is removed", () => {
    using a = listener('a')
    const id = watch(loop, a)
    expect(id, 'what watch returned').toBe(1)
    expect(
      loop.watches.get(id) === MyRc.asPtr(a),
      'whether the user data is the raw pointer',
    ).toBe(true)
    expect(MyRc.strongCount(a), 'owners: the caller and the loop').toBe(2)
    loop.remove(id)
    expect(MyRc.strongCount(a), 'owners after the removal').toBe(1)
  })

  test('the listener gets every line, even after its other owners have gone', () => {
    const a = listener('a')
    const id = watch(loop, a)
    a.drop()
    for (const line of ['one', 'two', 'three']) loop.send(id, line)
    expect(log).toEqual(['a got one', 'a got two', 'a got three'])
    loop.remove(id)
    expect(log.slice(3), 'the log after the removal').toEqual(['a destroyed'])
  })

  test('the callbacks find each listener through the user data alone', () => {
    using a = listener('a')
    using b = listener('b')
    const ids = [a, b, a].map((rc) => watch(loop, rc))
    for (const id of ids) loop.send(id, `line ${id}`)
    expect(log).toEqual(['a got line 1', 'b got line 2', 'a got line 3'])
    for (const id of ids) loop.remove(id)
  })

  test('a watch consumes every handle that it makes', () => {
    using a = listener('a')
    const id = watch(loop, a)
    loop.send(id, 'one')
    loop.remove(id)
    expect(liveHandles(heap()), "handles left: only the caller's should be").toBe(1)
  })

  test('a full loop leaves the count as it was', () => {
    using a = listener('a')
    loop.full = true
    expect(watch(loop, a), 'what watch returned').toBe(0)
    expect(MyRc.strongCount(a), 'owners after the refusal').toBe(1)
  })

  test('an error from receive reaches the loop, and the watch carries on', () => {
    using a = listener('a', (line) => {
      if (line === '') throw new Error('empty line')
    })
    const id = watch(loop, a)
    expect(() => loop.send(id, '')).toThrow('empty line')
    expect(MyRc.strongCount(a), 'owners after the error').toBe(2)
    loop.send(id, 'one')
    expect(log).toEqual(['a got one'])
    loop.remove(id)
  })

  test('a listener that removes its own watch lives until receive returns', () => {
    const a = listener('a', () => loop.remove(id))
    const id = watch(loop, a)
    a.drop()
    loop.send(id, 'quit')
    expect(log).toEqual(['a got quit', 'a destroyed'])
  })
})

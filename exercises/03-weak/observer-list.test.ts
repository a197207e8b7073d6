import { MyRc } from 'reinventing-rc'
import { beforeEach, describe, expect, test } from 'vitest'
import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'
import { ObserverList } from './observer-list.ts'

describe('an observer list', () => {
  const heap = underCheckedHeap()
  let log
  beforeEach(() => {
    log = []
  })

  /** Subscribes an observer that runs `react`, then logs the message. */
  function subscribe(list, name, react = () => {}) {
    function notify(message) {
      expect(this?.name, '`this.name` in notify (call it as a method)').toBe(name)
      react(message)
      log.push(`${name} got ${message}`)
    }
    const observer = MyRc.new({ name, notify }, () => log.push(`${name} destroyed`))
    list.subscribe(observer)
    return observer
  }

  test('the list is no owner, and disposing of it lets go of every block', () => {
    const list = new ObserverList()
    using living = subscribe(list, 'a')
    subscribe(list, 'b').drop()
    expect(log, "the log after b's owner dropped it").toEqual(['b destroyed'])
    expect(MyRc.strongCount(living), 'owners of a').toBe(1)

    list[Symbol.dispose]()
    expect(MyRc.weakCount(living), 'weak handles to a after the disposal').toBe(0)
    expect(heap().blocks().length, "blocks left: only a's should be").toBe(1)
  })

  test('size counts the living observers, with no emit needed', () => {
    using list = new ObserverList()
    expect(list.size).toBe(0)
    const a = subscribe(list, 'a')
    using b = subscribe(list, 'b')
    expect(list.size).toBe(2)
    a.drop()
    expect(list.size, 'size after one of two was destroyed').toBe(1)
    expect(MyRc.strongCount(b), 'owners of b after size was read').toBe(1)

    using _owner = b.clone()
    using _watcher = MyRc.downgrade(b)
    expect(list.size, 'size when the one observer has more handles').toBe(1)
  })

  test('emit notifies every observer, in the order they subscribed', () => {
    using list = new ObserverList()
    using a = subscribe(list, 'a')
    using _b = subscribe(list, 'b')
    list.emit('dark')
    list.emit('light')
    expect(log).toEqual(['a got dark', 'b got dark', 'a got light', 'b got light'])
    expect(MyRc.strongCount(a), 'owners of a after emit').toBe(1)
  })

  test('an observer is notified while any of its owners is left', () => {
    using list = new ObserverList()
    const lent = subscribe(list, 'a')
    using _other = lent.clone()
    lent.drop()
    list.emit('dark')
    expect(log).toEqual(['a got dark'])
  })

  test('emit skips the dead, and their blocks are freed', () => {
    using list = new ObserverList()
    const [a, b, c, d, e] = [...'abcde'].map((name) => subscribe(list, name))
    for (const observer of [a, b, d]) observer.drop()
    log.length = 0
    list.emit('dark')
    expect(heap().blocks().length, "blocks left: only c's and e's should be").toBe(2)
    list.emit('light')
    expect(log).toEqual(['c got dark', 'e got dark', 'c got light', 'e got light'])
    c.drop()
    e.drop()
  })

  test('an observer that drops its last owner lives until notify returns', () => {
    using list = new ObserverList()
    const a = subscribe(list, 'a', () => a.drop())
    using _b = subscribe(list, 'b')
    list.emit('dark')
    expect(log).toEqual(['a got dark', 'a destroyed', 'b got dark'])
  })

  test('an observer whose last owner is dropped before its turn is not notified', () => {
    using list = new ObserverList()
    using _a = subscribe(list, 'a', () => b.drop())
    const b = subscribe(list, 'b')
    using _c = subscribe(list, 'c')
    list.emit('dark')
    expect(log).toEqual(['b destroyed', 'a got dark', 'c got dark'])
    expect(heap().blocks().length, 'blocks left: emit met b dead, so 2 of 3').toBe(2)
  })

  test('an error from notify ends the emit, and the list still works', () => {
    using list = new ObserverList()
    subscribe(list, 'a').drop()
    using b = subscribe(list, 'b', (message) => {
      if (message === 'neon') throw new Error('no such theme')
    })
    using _c = subscribe(list, 'c')
    expect(() => list.emit('neon')).toThrow('no such theme')
    expect(MyRc.strongCount(b), 'owners of b after it threw').toBe(1)
    expect(heap().blocks().length, "blocks left: a's went before b threw").toBe(2)
    list.emit('dark')
    expect(log).toEqual(['a destroyed', 'b got dark', 'c got dark'])
  })

  test('each list has its own observers', () => {
    using themes = new ObserverList()
    using fonts = new ObserverList()
    using _a = subscribe(themes, 'a')
    using _b = subscribe(fonts, 'b')
    themes.emit('dark')
    expect(log).toEqual(['a got dark'])
  })

  test('a disposed list is empty, and disposing of it again does nothing', () => {
    using list = new ObserverList()
    using a = subscribe(list, 'a')
    list[Symbol.dispose]()
    expect(list.size, 'size after the disposal').toBe(0)
    list[Symbol.dispose]()
    expect([MyRc.strongCount(a), MyRc.weakCount(a)], "a's counts").toEqual([1, 0])
  })
})

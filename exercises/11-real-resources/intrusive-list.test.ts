import { MyRc } from 'reinventing-rc'
import { beforeEach, describe, expect, test } from 'vitest'
import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'
import { IntrusiveList, Link } from './intrusive-list.ts'

class Timer {
  link = new Link(this)

  constructor(name) {
    this.name = name
  }

  [Symbol.dispose]() {
    this.link[Symbol.dispose]()
  }
}

/** The names that one loop meets, with `body` run for each. */
function walk(list, body = () => {}) {
  let met = ''
  for (const timer of list) {
    met += timer.name
    if (met.length > 20) throw new Error(`The loop does not end. It has met ${met}.`)
    body(timer.name)
  }
  return met
}

describe('an intrusive list', () => {
  underCheckedHeap()
  let list
  beforeEach(() => {
    list = new IntrusiveList()
  })

  /** The only owner of a new timer, which is at the back of the list. */
  function start(name) {
    const timer = MyRc.new(new Timer(name))
    list.push(timer.value.link)
    return timer
  }

  /** Timers that the test ends by itself, by name. */
  function startAll(names) {
    const timers = [...names].map((name) => new Timer(name))
    for (const { link } of timers) list.push(link)
    return Object.fromEntries(timers.map((timer) => [timer.name, timer]))
  }

  test('a loop meets the elements in the order in which they joined', () => {
    expect(walk(list), 'an empty list').toBe('')
    using a = start('a')
    using _b = start('b')
    expect([walk(list), a.value.link.linked]).toEqual(['ab', true])
  })

  test('the last drop of an element takes it out, wherever it stands', () => {
    const [a, b, c, d] = [...'abcd'].map(start)
    const left = [b, a, d, c].map((timer) => {
      timer.drop()
      return walk(list)
    })
    expect(left).toEqual(['acd', 'cd', 'c', ''])
  })

  test('a link may be disposed of twice, or before it has joined a list', () => {
    new Timer('idle')[Symbol.dispose]()
    const { b, c } = startAll('abcd')
    for (const timer of [b, c, b]) timer[Symbol.dispose]()
    expect([walk(list), b.link.linked]).toEqual(['ad', false])
  })

  test('a link that is pushed again leaves its old place', () => {
    const { a, b } = startAll('abc')
    list.push(a.link)
    list.push(a.link)
    expect(walk(list), 'after pushing a twice').toBe('bca')
    const paused = new IntrusiveList()
    paused.push(b.link)
    expect([walk(list), walk(paused)]).toEqual(['ca', 'b'])
  })

  test("a loop carries on when its body drops the loop's own element", () => {
    const owners = { a: start('a'), b: start('b'), c: start('c') }
    expect(walk(list, (name) => owners[name].drop())).toBe('abc')
    expect(walk(list), 'the list afterwards').toBe('')
  })

  test('a loop never meets an element that has gone, and misses none that stays', () => {
    for (const at of 'abcd') {
      for (const gone of ['a', 'b', 'c', 'd', 'ab', 'bc', 'cb', 'bcd', 'abcd']) {
        list = new IntrusiveList()
        const timers = startAll('abcd')
        const met = walk(list, (name) => {
          if (name === at) for (const it of gone) timers[it][Symbol.dispose]()
        })
        const right = [...'abcd'].filter((it) => it <= at || !gone.includes(it))
        expect(met, `a loop over abcd that ends ${gone} at ${at}`).toBe(right.join(''))
      }
    }
  })

  test('a loop meets an element that joins meanwhile, even at the last moment', () => {
    startAll('ab')
    expect(walk(list, (name) => name === 'b' && startAll('c'))).toBe('abc')
  })

  test('a loop stays in its own list when an element moves to another', () => {
    const timers = startAll('abc')
    const paused = new IntrusiveList()
    paused.push(new Timer('x').link)
    expect(walk(list, (name) => paused.push(timers[name].link))).toBe('abc')
    expect([walk(list), walk(paused)]).toEqual(['', 'xabc'])
  })

  test('loops may nest, or stop early', () => {
    const { b } = startAll('abc')
    const inner = []
    const outer = walk(list, () => {
      inner.push(walk(list, (name) => name === 'b' && b[Symbol.dispose]()))
    })
    expect([outer, inner]).toEqual(['ac', ['abc', 'ac']])
    const [first] = list
    expect([first.name, walk(list)]).toEqual(['a', 'ac'])
  })

  test('a loop that stops early leaves no link behind', () => {
    const { a } = startAll('ab')
    const ringSize = () => {
      const ring = new Set([a.link])
      for (const link of ring) if (link.next) ring.add(link.next)
      return ring.size
    }
    const before = ringSize()
    const [first] = list
    expect(first).toBe(a)
    expect(() => walk(list, () => expect.unreachable('a timer threw'))).toThrow('threw')
    expect(ringSize(), 'links in the ring, after a break and a throw').toBe(before)
  })

  test('disposing of the list ends a loop, and frees its links for another', () => {
    using a = start('a')
    using b = start('b')
    expect(walk(list, () => list[Symbol.dispose]())).toBe('a')
    expect([a.value.link.linked, b.value.link.linked]).toEqual([false, false])
    list.push(b.value.link)
    expect(walk(list)).toBe('b')
  })
})

import { beforeEach, describe, expect, test } from 'vitest'
import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'
import { insertAfter, newTrack, remove } from './doubly-linked-list.ts'

function walk(from, side) {
  let names = ''
  for (let at = from; at && names.length < 10; at = at.value[side].get())
    names += at.value.name
  return names
}

describe('a playlist', () => {
  underCheckedHeap()
  let log
  beforeEach(() => {
    log = []
  })
  const destroyed = () => [...log].sort().join('')

  /** Makes a list, and returns handles to only the tracks named in `kept`. */
  function list(names, kept) {
    const tracks = [...names].map((name) => newTrack(name, log))
    tracks.slice(1).forEach((track, index) => insertAfter(tracks[index], track))
    const handles = [...kept].map((name) => tracks[names.indexOf(name)].clone())
    for (const track of tracks) track.drop()
    return handles
  }

  test.each(['a', 'b', 'c'])(
    'a handle to %s keeps the whole list, until it is dropped',
    (name) => {
      const [track] = list('abc', name)
      expect(destroyed(), 'destroyed while one track is held').toBe('')
      track.drop()
      expect(
        destroyed(),
        'destroyed after the last drop (is every link adopted?)',
      ).toBe('abc')
    },
  )

  test('a track goes into the middle, and nothing after it is lost', () => {
    const [a] = list('abc', 'a')
    const x = newTrack('x', log)
    insertAfter(a, x)
    a.drop()
    expect(destroyed(), 'destroyed while x is held').toBe('')
    const b = x.value.next.get()
    expect([walk(x, 'next'), walk(b, 'previous')]).toEqual(['xbc', 'bxa'])
    x.drop()
    expect(destroyed()).toBe('abcx')
  })

  test.each([
    ['a', 'bc', 'cb'],
    ['b', 'ac', 'ca'],
    ['c', 'ab', 'ba'],
  ])('removing %s joins the rest, and leaves it alone', (name, forwards, backwards) => {
    const [track, first, last] = list('abc', name + forwards)
    remove(track)
    expect([walk(first, 'next'), walk(last, 'previous')]).toEqual([forwards, backwards])
    expect([walk(track, 'next'), walk(track, 'previous')]).toEqual([name, name])
    track.drop()
    first.drop()
    expect(destroyed(), 'destroyed while the rest is held').toBe(name)
    last.drop()
    expect(destroyed()).toBe('abc')
  })

  test('removing the only track that is held destroys the others', () => {
    const [c] = list('abcde', 'c')
    remove(c)
    expect(destroyed()).toBe('abde')
    expect(c.value.name).toBe('c')
    c.drop()
  })

  test("insertAfter may be lent the handle in a neighbour's cell", () => {
    using b = list('ab', 'b')[0]
    using x = newTrack('x', log)
    insertAfter(b.value.previous.get(), x)
    expect(walk(b, 'previous')).toBe('bxa')
  })

  test.each([
    ['a', 'next', 'ac'],
    ['c', 'previous', 'ca'],
  ])("remove may be lent the handle in %s's %s, which it drops", (name, side, rest) => {
    using held = list('abc', name)[0]
    remove(held.value[side].get())
    expect([walk(held, side), destroyed()], 'the list, and what is destroyed').toEqual([
      rest,
      'b',
    ])
  })

  test('a track can be moved many times', () => {
    const [a, c] = list('abc', 'ac')
    for (let i = 0; i < 3; i++) {
      remove(c)
      remove(c)
      insertAfter(a, c)
    }
    c.drop()
    expect(
      destroyed(),
      'destroyed while a is held (is every old link unadopted?)',
    ).toBe('')
    expect(walk(a, 'next')).toBe('acb')
    a.drop()
    expect(destroyed()).toBe('abc')
  })
})

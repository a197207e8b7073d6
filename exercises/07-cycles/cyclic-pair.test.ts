import { dropFields, MyRc } from 'reinventing-rc'
import { beforeEach, describe, expect, test } from 'vitest'
import { headers } from '../../chapters/expectations.helper.ts'
import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'
import { leakPair, link, newPeer } from './cyclic-pair.ts'

let log
beforeEach(() => {
  log = []
})

describe('the drop log', () => {
  underCheckedHeap()

  test('a peer is logged when it is destroyed, and not before', () => {
    const peer = newPeer('alone', log)
    expect(peer.value.name).toBe('alone')
    expect(peer.value.other.get(), "a new peer's other").toBeUndefined()
    expect(log, 'the log while the peer has an owner').toEqual([])
    peer.drop()
    expect(log).toEqual(['alone'])
  })

  test('a link one way leaks nothing: the owner goes, and takes the other along', () => {
    const [x, y] = [newPeer('x', log), newPeer('y', log)]
    link(x, y)
    expect([x, y].map(MyRc.strongCount), 'owners of x and y').toEqual([1, 2])
    y.drop()
    expect(log, 'the log while x still owns y').toEqual([])
    x.drop()
    expect(log, 'the log after the last drop').toEqual(['x', 'y'])
  })

  test('a second link drops the first', () => {
    using x = newPeer('x', log)
    for (const name of ['y', 'z']) {
      using next = newPeer(name, log)
      link(x, next)
    }
    expect(log, 'peers destroyed once x has been linked to y and then to z').toEqual([
      'y',
    ])
  })
})

describe('the leaked pair', () => {
  const heap = underCheckedHeap({ leaksAllowed: true })

  test('no destructor runs, and each peer has one owner left', () => {
    dropFields(leakPair(log))
    expect(log, 'the drop log').toEqual([])
    expect(headers(heap()), 'the headers, with the weak handles gone').toEqual([
      '1/1',
      '1/1',
    ])
  })

  test('the heap blames a cycle, and no forgotten handle', () => {
    dropFields(leakPair(log))
    const causes = heap()
      .leaks()
      .map(({ cause }) => cause)
    expect(causes, 'why each block leaked').toEqual(['cycle', 'cycle'])
  })

  test('each peer owns the other', () => {
    const peers = leakPair(log).map((weak) => weak.upgrade().value)
    const links = peers.map(
      ({ name, other }) => `${name} owns ${other.get()?.value.name}`,
    )
    expect(links).toEqual(['a owns b', 'b owns a'])
  })

  test('the log was listening: cut one link, and both destructors run', () => {
    const weaks = leakPair(log)
    {
      using a = weaks[0].upgrade()
      a.value.other.set(undefined)
    }
    expect(log, "the log after a's link was cut").toEqual(['b', 'a'])
    dropFields(weaks)
    heap().assertNoLeaks()
  })
})

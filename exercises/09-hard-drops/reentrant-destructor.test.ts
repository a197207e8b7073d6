import { MyRc } from 'reinventing-rc'
import { beforeEach, describe, expect, test } from 'vitest'
import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'
import { AssetStore } from './reentrant-destructor.ts'

describe('an asset store', () => {
  underCheckedHeap()
  let destroyed
  let store
  beforeEach(() => {
    destroyed = []
    store = new AssetStore()
  })

  /** An asset whose destructor logs it, and then runs `react`. */
  function asset(value, react = () => {}) {
    return MyRc.new(value, () => {
      destroyed.push(value)
      react()
    })
  }

  function look(name) {
    using found = store.get(name)
    return found?.value
  }

  const fail = (message) => () => {
    throw new Error(message)
  }

  test('quiet assets are stored, replaced, removed and cleared', () => {
    store.put('sky', asset('day'))
    store.put('sky', asset('night'))
    store.put('music', asset('waltz'))
    using playing = store.get('music')
    store.remove('music')
    store.remove('nothing')
    expect([look('sky'), look('music')]).toEqual(['night', undefined])
    store.clear()
    expect(destroyed).toEqual(['day', 'night'])
    expect(playing.value).toBe('waltz')
  })

  test('the destructor of a removed asset finds its name free', () => {
    const seen = []
    store.put(
      'sky',
      asset('day', () => seen.push(look('sky'))),
    )
    store.remove('sky')
    expect(seen).toEqual([undefined])
  })

  test('a placeholder that a destructor puts in stays there', () => {
    store.put(
      'sky',
      asset('day', () => store.put('sky', asset('grey'))),
    )
    store.remove('sky')
    expect(look('sky')).toBe('grey')
    store.remove('sky')
    expect(destroyed).toEqual(['day', 'grey'])
  })

  test('the destructor of a replaced asset finds the new one', () => {
    const seen = []
    store.put(
      'sky',
      asset('day', () => seen.push(look('sky'))),
    )
    store.put('sky', asset('night'))
    expect(seen).toEqual(['night'])
    store.remove('sky')
  })

  test('the destructor of a replaced asset may remove the new one', () => {
    store.put(
      'sky',
      asset('day', () => store.remove('sky')),
    )
    store.put('sky', asset('night'))
    expect(look('sky')).toBeUndefined()
    expect(destroyed).toEqual(['day', 'night'])
  })

  test('put and remove take effect even if the destructor throws', () => {
    store.put('sky', asset('day', fail('day failed')))
    expect(() => store.put('sky', asset('night', fail('night failed')))).toThrow(
      'day failed',
    )
    expect(look('sky'), 'the asset after put threw').toBe('night')
    expect(() => store.remove('sky')).toThrow('night failed')
    expect(look('sky'), 'the asset after remove threw').toBeUndefined()
  })

  test('during clear, a destructor may remove assets on either side of its own', () => {
    store.put('map', asset('cave'))
    store.put(
      'level',
      asset('one', () => {
        for (const name of ['map', 'level', 'music']) store.remove(name)
      }),
    )
    store.put('music', asset('waltz'))
    store.clear()
    expect(destroyed.sort()).toEqual(['cave', 'one', 'waltz'])
  })

  test('clear also drops what destructors put in meanwhile', () => {
    // Each cloud leaves a smaller one, under its own name or under another.
    const cloud = (size) =>
      asset(
        size,
        () => size > 1 && store.put(size > 4 ? 'sky' : 'fog', cloud(size - 1)),
      )
    store.put('sky', cloud(8))
    store.clear()
    expect(destroyed, 'assets destroyed by clear').toEqual([8, 7, 6, 5, 4, 3, 2, 1])
    expect([look('sky'), look('fog')]).toEqual([undefined, undefined])
  })

  test('clear drops what a destructor put in before it threw', () => {
    const leaveAndFail = () => {
      store.put('sky', asset('grey'))
      throw new Error('day failed')
    }
    store.put('sky', asset('day', leaveAndFail))
    expect(() => store.clear()).toThrow('day failed')
    expect(destroyed, 'assets destroyed by clear').toEqual(['day', 'grey'])
  })

  test('clear carries on after errors, and then throws them all', () => {
    store.put('a', asset('a', fail('a failed')))
    store.put('b', asset('b', fail('b failed')))
    store.put('c', asset('c'))
    let thrown
    try {
      store.clear()
    } catch (error) {
      thrown = error
    }
    expect([...destroyed].sort()).toEqual(['a', 'b', 'c'])
    expect(
      [thrown?.suppressed?.message, thrown?.error?.message],
      "the SuppressedError's suppressed and error, which is the newer",
    ).toEqual(destroyed.filter((name) => name !== 'c').map((name) => `${name} failed`))
    expect(look('a'), 'the asset whose destructor threw').toBeUndefined()
  })
})

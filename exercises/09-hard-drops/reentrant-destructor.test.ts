import { MyRc } from 'reinventing-rc'
import { beforeEach, describe, expect, test } from 'vitest'
import { underCheckedHeap } from '../../chapters/leak-check.suite.ts'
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
    const grey = () => asset('grey', () => store.put('fog', asset('mist')))
    store.put(
      'sky',
      asset('day', () => store.put('sky', grey())),
    )
    store.clear()
    expect(destroyed, 'assets destroyed by clear').toEqual(['day', 'grey', 'mist'])
    expect([look('sky'), look('fog')]).toEqual([undefined, undefined])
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
    expect(destroyed.sort()).toEqual(['a', 'b', 'c'])
    expect(
      [thrown?.suppressed?.message, thrown?.error?.message].sort(),
      'the two errors in the SuppressedError',
    ).toEqual(['a failed', 'b failed'])
    expect(look('a'), 'the asset whose destructor threw').toBeUndefined()
  })
})

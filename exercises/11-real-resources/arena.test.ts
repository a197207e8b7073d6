import { beforeEach, describe, expect, test } from 'vitest'
import { Arena } from './arena.ts'

describe('an arena', () => {
  let destroyed
  beforeEach(() => {
    destroyed = []
  })

  /** An arena whose destructor logs the value, then runs `react`. */
  function arenaWith(react = () => {}) {
    return new Arena((value) => {
      destroyed.push(value)
      react(value)
    })
  }

  test('get finds each value by its id, or by a copy of it', () => {
    const arena = arenaWith()
    const ids = ['hall', 'cellar', 'attic'].map((name) => arena.insert(name))
    expect(ids.map((id) => arena.get({ ...id }))).toEqual(['hall', 'cellar', 'attic'])
    expect(arena.size).toBe(3)
  })

  test('remove destroys the value once, and its id finds nothing', () => {
    const arena = arenaWith()
    const [hall, cellar] = [arena.insert('hall'), arena.insert('cellar')]
    expect([arena.remove(hall), arena.remove(hall)], 'what two removes return').toEqual(
      [true, false],
    )
    expect([arena.get(hall), arena.get(cellar), arena.size]).toEqual([
      undefined,
      'cellar',
      1,
    ])
    expect(destroyed).toEqual(['hall'])
  })

  test('empty slots are used before new ones are made', () => {
    const arena = arenaWith()
    const ids = [...'abcd'].map((name) => arena.insert(name))
    arena.remove(ids[0])
    arena.remove(ids[2])
    const indices = [...'efg'].map((name) => arena.insert(name).index)
    expect(indices.sort(), 'the slots of three new values').toEqual([0, 2, 4])
  })

  test("an old id can neither find nor remove its slot's later values", () => {
    const arena = arenaWith()
    const old = []
    for (const name of 'abc') {
      const id = arena.insert(name)
      for (const stale of old) {
        expect(
          arena.get(stale),
          `what an old id finds while ${name} is there`,
        ).toBeUndefined()
        expect(arena.remove(stale), `whether an old id removed ${name}`).toBe(false)
      }
      expect(arena.remove(id)).toBe(true)
      old.push(id)
    }
  })

  test('undefined and 0 are values like any other', () => {
    const arena = arenaWith()
    const [nothing, zero] = [arena.insert(undefined), arena.insert(0)]
    expect([arena.get(zero), arena.remove(nothing), arena.remove(zero)]).toEqual([
      0,
      true,
      true,
    ])
    expect(destroyed).toEqual([undefined, 0])
  })

  test('a value whose destructor throws is still removed', () => {
    const arena = arenaWith(() => {
      throw new Error('stuck')
    })
    const id = arena.insert('hall')
    expect(() => arena.remove(id)).toThrow('stuck')
    expect([arena.get(id), arena.size]).toEqual([undefined, 0])
  })

  test('two values that remove each other are each destroyed once', () => {
    const arena = arenaWith((name) => arena.remove(name === 'hall' ? cellar : hall))
    const [hall, cellar] = [arena.insert('hall'), arena.insert('cellar')]
    arena.remove(hall)
    expect([destroyed, arena.size]).toEqual([['hall', 'cellar'], 0])
  })

  test('a destructor finds its own slot empty, and may fill it', () => {
    let size, rubble
    const arena = arenaWith(() => {
      size = arena.size
      rubble = arena.insert('rubble')
    })
    const wall = arena.insert('wall')
    arena.remove(wall)
    expect(
      [size, rubble.index],
      'the size that it saw, and the slot that it got',
    ).toEqual([0, 0])
    expect(
      [arena.get(wall), arena.get(rubble)],
      'what the old id and the new one find. Did the generation change before the destructor ran?',
    ).toEqual([undefined, 'rubble'])
  })

  test('disposal destroys what is left, once, and no id works afterwards', () => {
    const arena = arenaWith()
    const ids = [...'abc'].map((name) => arena.insert(name))
    arena.remove(ids[1])
    arena[Symbol.dispose]()
    arena[Symbol.dispose]()
    expect([destroyed.sort(), arena.size]).toEqual([[...'abc'], 0])
    for (const name of 'def') arena.insert(name)
    expect(
      ids.map((id) => arena.get(id)),
      'what the old ids reach after new inserts',
    ).toEqual([undefined, undefined, undefined])
  })

  test('disposal carries on after errors, and throws them all', () => {
    const arena = arenaWith((name) => {
      if (name !== 'b') throw name
    })
    for (const name of 'abc') arena.insert(name)
    let thrown
    try {
      arena[Symbol.dispose]()
    } catch (error) {
      thrown = error
    }
    expect(destroyed.sort(), 'the values destroyed').toEqual([...'abc'])
    expect(
      [thrown?.error, thrown?.suppressed].sort(),
      'the errors in the chain',
    ).toEqual([...'ac'])
  })

  test('disposal also destroys the values that destructors insert', () => {
    const arena = arenaWith((left) => left > 0 && arena.insert(left - 1))
    arena.insert(5)
    arena[Symbol.dispose]()
    expect([destroyed, arena.size], 'values destroyed, and the size').toEqual([
      [5, 4, 3, 2, 1, 0],
      0,
    ])
  })
})

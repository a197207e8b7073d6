import { MyRc } from 'reinventing-rc'
import { describe, expect, test } from 'vitest'
import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'
import { duplicates, onePerBlock } from './identity-or-equality.ts'

/** Where in `handles` each handle that `pick` returns stands. */
function positions(pick, handles, ...rest) {
  const lent = [...handles]
  const picked = pick(lent, ...rest).map((handle) => handles.indexOf(handle))
  expect(picked, 'return the handles you were lent, not clones').not.toContain(-1)
  expect(
    lent.map((handle) => handles.indexOf(handle)),
    'the list is only lent, so leave it as it is',
  ).toEqual(handles.map((handle) => handles.indexOf(handle)))
  return picked
}

const sameText = (a, b) => a === b
const samePixels = (a, b) => a.pixels.join() === b.pixels.join()

describe('onePerBlock', () => {
  underCheckedHeap()

  test('an empty list has no blocks', () => {
    expect(onePerBlock([])).toEqual([])
  })

  test('it keeps the first handle to each block, in order', () => {
    using grass = MyRc.new('grass')
    using stone = MyRc.new('stone')
    using moreGrass = grass.clone()
    using moreStone = stone.clone()
    expect(
      positions(onePerBlock, [moreGrass, grass, stone, moreGrass, moreStone]),
      'positions kept of [grass, grass, stone, grass, stone], which share two blocks',
    ).toEqual([0, 2])
  })

  test('a handle that is in the list twice is kept once', () => {
    using grass = MyRc.new('grass')
    expect(onePerBlock([grass, grass]).length, 'handles kept of [grass, grass]').toBe(1)
  })

  test('two blocks with equal values are still two blocks', () => {
    using first = MyRc.new('grass')
    using second = MyRc.new('grass')
    expect(
      positions(onePerBlock, [first, second]),
      'positions kept (are you comparing values?)',
    ).toEqual([0, 1])
  })

  test('a block that holds NaN is still one block', () => {
    using first = MyRc.new(NaN)
    using second = first.clone()
    expect(
      positions(onePerBlock, [first, second]),
      'positions kept (NaN is not equal to itself)',
    ).toEqual([0])
  })
})

describe('duplicates', () => {
  underCheckedHeap()

  test('a picture that was loaded twice is a duplicate the second time', () => {
    using sky = MyRc.new('sky')
    using first = MyRc.new('grass')
    using stone = MyRc.new('stone')
    using second = MyRc.new('grass')
    expect(
      positions(duplicates, [sky, first, stone, second], sameText),
      'positions reported of [sky, grass, stone, grass], in four blocks',
    ).toEqual([3])
  })

  test('handles that share a block are not duplicates', () => {
    using grass = MyRc.new('grass')
    using shared = grass.clone()
    expect(
      positions(duplicates, [grass, shared], sameText),
      'positions reported (sharing is no waste)',
    ).toEqual([])
  })

  test('the caller says what equal means', () => {
    using grass = MyRc.new({ name: 'grass', pixels: [0, 255, 0] })
    using sky = MyRc.new({ name: 'sky', pixels: [0, 0, 255] })
    using lawn = MyRc.new({ name: 'lawn', pixels: [0, 255, 0] })
    expect(
      positions(duplicates, [grass, sky, lawn], samePixels),
      'positions reported (does your code call equal?)',
    ).toEqual([2])
  })

  test('a value that equals nothing, not even itself, is no duplicate', () => {
    using first = MyRc.new(NaN)
    using second = MyRc.new(NaN)
    expect(
      positions(duplicates, [first, second], (a, b) => a === b),
      'positions reported of [NaN, NaN], in two blocks',
    ).toEqual([])
  })

  test('each extra block is reported once, however many handles it has', () => {
    using first = MyRc.new('grass')
    using second = MyRc.new('grass')
    using third = MyRc.new('grass')
    using firstAgain = first.clone()
    using secondAgain = second.clone()
    expect(
      positions(duplicates, [first, second, secondAgain, firstAgain, third], sameText),
      'positions reported, where the handles lead to blocks 1, 2, 2, 1 and 3',
    ).toEqual([1, 4])
  })
})

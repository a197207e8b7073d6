import { MyRc } from 'reinventing-rc'
import { beforeEach, describe, expect, test } from 'vitest'
import { loggingOperations, only } from '../../chapters/10-cost/operations.helper.ts'
import { bytesOf, Layer, load } from './needless-clones.ts'

describe('a layer of textures', () => {
  const log = loggingOperations()
  let destroyed
  beforeEach(() => {
    destroyed = []
  })

  const destroy = ({ name }) => void destroyed.push(name)
  const texture = (name, pixels = 10) => MyRc.new({ name, pixels }, destroy)

  function layerOf(...names) {
    const layer = new Layer()
    for (const name of names) {
      using lent = texture(name)
      layer.add(lent)
    }
    return layer
  }

  /** How many times `work` raises a count, of either kind. */
  function raisesIn(work) {
    const start = log().length
    work()
    const during = log().slice(start)
    const raises = only('strong +1', during).length + only('weak +1', during).length
    // A new block starts at 1/1, and that is no clone.
    return raises - 2 * only('allocate', during).length
  }

  test('bytesOf reads through the lent handle', () => {
    using grass = texture('grass', 25)
    const raises = raisesIn(() => expect(bytesOf(grass)).toBe(100))
    expect(raises, 'counts raised by bytesOf').toBe(0)
    expect(MyRc.strongCount(grass), 'owners afterwards').toBe(1)
  })

  test('load hands over the one handle that it made', () => {
    const raises = raisesIn(() => {
      using grass = load({ name: 'grass', pixels: 1 }, destroy)
      expect([grass.value.name, MyRc.strongCount(grass)]).toEqual(['grass', 1])
    })
    expect(raises, 'counts raised by load').toBe(0)
    expect(destroyed).toEqual(['grass'])
  })

  test('load still destroys an empty texture', () => {
    expect(() => load({ name: 'blank', pixels: 0 }, destroy)).toThrow('blank is empty')
    expect(destroyed, 'textures destroyed').toEqual(['blank'])
  })

  test('after add, the caller and the layer are both owners', () => {
    using layer = new Layer()
    using grass = texture('grass')
    const raises = raisesIn(() => layer.add(grass))
    expect(MyRc.strongCount(grass), 'owners after add').toBe(2)
    expect(raises, 'counts raised by add').toBe(1)
  })

  test("take consumes the caller's handle, and keeps its share", () => {
    using layer = layerOf('rock')
    const grass = texture('grass')
    const raises = raisesIn(() => layer.take(grass))
    expect(raises, 'counts raised by take').toBe(0)
    expect(() => grass.value, "a read through the caller's handle").toThrow('already')
    expect([layer.bytes, destroyed]).toEqual([80, []])
    layer.clear()
    expect(destroyed, 'the order of the layer').toEqual(['rock', 'grass'])
  })

  test('bytes raises no count', () => {
    using layer = layerOf('grass', 'rock', 'sky')
    const raises = raisesIn(() => expect(layer.bytes).toBe(120))
    expect(raises, 'counts raised by bytes').toBe(0)
  })

  test('mergeInto passes the shares on, in order', () => {
    using front = layerOf('rock', 'sky')
    using back = layerOf('grass')
    const raises = raisesIn(() => front.mergeInto(back))
    expect(raises, 'counts raised by mergeInto').toBe(0)
    expect(front.bytes, 'bytes left in the first layer').toBe(0)
    front.clear()
    expect(destroyed, 'textures destroyed by clearing the first layer').toEqual([])
    back.clear()
    expect(destroyed).toEqual(['grass', 'rock', 'sky'])
  })

  test('draw paints the texture at an index, or nothing', () => {
    using layer = layerOf('grass', 'rock')
    const painted = []
    for (const index of [1, 2, 0]) layer.draw(index, ({ name }) => painted.push(name))
    expect(painted).toEqual(['rock', 'grass'])
  })

  test('a texture stays in the layer while it is painted', () => {
    using layer = layerOf('grass', 'rock')
    let bytes
    layer.draw(0, () => (bytes = layer.bytes))
    expect(bytes, 'the bytes that paint finds in the layer').toBe(80)
  })

  test('a texture lives until paint returns, even if paint clears the layer', () => {
    using layer = layerOf('grass', 'rock')
    let meanwhile
    const paint = () => {
      layer.clear()
      meanwhile = [...destroyed]
    }
    const raises = raisesIn(() => layer.draw(0, paint))
    expect(meanwhile, 'textures destroyed while grass was being painted').toEqual([
      'rock',
    ])
    expect(destroyed, 'textures destroyed afterwards').toEqual(['rock', 'grass'])
    expect(raises, 'counts raised by draw').toBeLessThanOrEqual(1)
  })

  test('a paint that throws leaks nothing', () => {
    using layer = layerOf('grass')
    const paint = () => {
      throw new Error('no canvas')
    }
    expect(() => layer.draw(0, paint)).toThrow('no canvas')
    layer.clear()
    expect(destroyed).toEqual(['grass'])
  })
})

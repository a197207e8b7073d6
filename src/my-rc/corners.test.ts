import { describe, expect, onTestFinished, test } from 'vitest'
import { underCheckedHeap } from './handles.helper.ts'
import { dropFields, handleEquality, MyRc, setDebugAssertions } from './index.ts'

describe('a value is destroyed once', () => {
  underCheckedHeap()

  test('when a guard sets the value that is there', () => {
    const destroyed = []
    const rc = MyRc.new({ n: 1 }, ({ n }) => destroyed.push(n))
    {
      using guard = MyRc.getMut(rc)
      guard.value.n += 1
      guard.set(guard.value)
    }
    expect(destroyed).toEqual([])
    rc.drop()
    expect(destroyed).toEqual([2])
  })

  test('when it is a copy that unwrapOrClone cannot return', () => {
    const destroyed = []
    const other = MyRc.new('original', (value) => {
      destroyed.push(value)
      if (value === 'original') throw new Error('disk full')
    })
    const clone = () => (other.drop(), 'copy')
    expect(() => MyRc.unwrapOrClone(other.clone(), clone)).toThrow('disk full')
    expect(destroyed).toEqual(['original', 'copy'])
  })

  test('when two fields hold it', () => {
    let runs = 0
    const field = { [Symbol.dispose]: () => (runs += 1) }
    dropFields({ a: field, b: [field] })
    expect(runs).toBe(1)
  })

  test('when its own field leads back to it', () => {
    let runs = 0
    const value = {
      [Symbol.dispose]() {
        if (++runs === 1) dropFields(this)
      },
    }
    value.self = value
    MyRc.new(value).drop()
    expect(runs).toBe(1)
  })
})

test('assertions pass an async drop that is not the last', async () => {
  const before = setDebugAssertions(true)
  onTestFinished(() => void setDebugAssertions(before))
  using rc = MyRc.new(1)
  await rc.clone().dropAsync()
  expect(MyRc.strongCount(rc)).toBe(1)
})

test('a pointer to a plain block has an address above that of nothing', () => {
  using rc = MyRc.new(1)
  expect(MyRc.asPtr(rc).address).toBeGreaterThan(0)
})

test('a Proxy of a handle is told what to do', () => {
  using rc = MyRc.new(1)
  expect(() => new Proxy(rc, {}).clone()).toThrow(
    'Use the original, and keep it out of whatever wraps or clones objects.',
  )
})

test('a cycle ends a comparison only when both sides have come round', () => {
  expect.addEqualityTesters([handleEquality])
  const loop = MyRc.new({ next: undefined })
  loop.value.next = loop
  const line = MyRc.new({ next: MyRc.new({ next: MyRc.new({ next: 1 }) }) })
  expect(loop).not.toEqual(line)
  expect(line).not.toEqual(loop)
})

import { describe, expect, test } from 'vitest'
import { underCheckedHeap } from '../leak-check.helper.ts'
import { PAGE, toyModule } from './toy-module.ts'
import { copyIn } from './wasm-bytes.ts'

describe('bytes in WebAssembly memory', () => {
  underCheckedHeap()

  test('they are freed by the last drop, and no sooner', () => {
    const wasm = toyModule(1)
    const big = new Uint8Array(PAGE / 2).fill(7)
    const first = copyIn(wasm, big)
    const second = first.clone()
    first.drop()
    expect(() => copyIn(wasm, big)).toThrow('no room for 32768 bytes')
    second.drop()
    using next = copyIn(wasm, big)
    expect(next.value.view().at(-1)).toBe(7)
  })

  test('they can be read after the memory has grown', () => {
    const wasm = toyModule()
    using icon = copyIn(wasm, Uint8Array.of(1, 2, 3))
    using _photo = copyIn(wasm, new Uint8Array(PAGE))
    expect([...icon.value.view()]).toEqual([1, 2, 3])
  })

  test.each([
    [false, 0],
    [true, PAGE],
  ])('where shared is %s, growth leaves an older view %d bytes', (shared, length) => {
    const memory = new WebAssembly.Memory({ initial: 1, maximum: 2, shared })
    const view = new Uint8Array(memory.buffer)
    memory.grow(1)
    expect(view.length).toBe(length)
  })

  test('a source that growth could empty is refused', () => {
    const wasm = toyModule()
    using icon = copyIn(wasm, Uint8Array.of(1))
    expect(() => copyIn(wasm, icon.value.view())).toThrow('Pass a slice()')
  })
})

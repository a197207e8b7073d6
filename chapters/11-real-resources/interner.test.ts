// The exercise's graded tests cover the contract. These put the interner to work.
import { dropFields, MyRc } from 'reinventing-rc'
import { describe, expect, test } from 'vitest'
import { underCheckedHeap } from '../leak-check.helper.ts'
import { Interner } from './interner.ts'
import { PAGE, toyModule } from './toy-module.ts'
import { copyIn } from './wasm-bytes.ts'

describe('an interner at work', () => {
  const heap = underCheckedHeap({ sourceLines: false })

  test('a stream of names passes through one page of WebAssembly memory', () => {
    const wasm = toyModule(1)
    const names = new Interner(
      (name) => copyIn(wasm, new TextEncoder().encode(name.padEnd(PAGE / 4))),
      (bytes) => bytes.drop(),
    )
    for (let i = 0; i < 20; i++) {
      using name = names.intern(`name ${i}`)
      using again = names.intern(`name ${i}`)
      expect(again.value.value.address).toBe(name.value.value.address)
    }
    expect(names.size).toBe(0)
  })

  test('values that own other interned values share them, and go with the last', () => {
    const paths = new Interner(
      (path) => ({ parent: path ? paths.intern(path.slice(0, -1)) : undefined }),
      dropFields,
    )
    const [left, right] = [paths.intern('abc'), paths.intern('abd')]
    expect(MyRc.ptrEq(left.value.parent, right.value.parent)).toBe(true)
    left.drop()
    expect(paths.size).toBe(4)
    right.drop()
    expect([paths.size, heap().blocks()]).toEqual([0, []])
  })

  test("a destructor that waited in the drop queue leaves its successor's entry", () => {
    const log = []
    const fonts = new Interner(String, (font) => log.push(`unloaded ${font}`))
    let fresh
    let chain = MyRc.new(fonts.intern('serif'), (old) => {
      old.drop()
      fresh = fonts.intern('serif')
      log.push('interned again')
    })
    for (let depth = 1; depth < 128; depth++) chain = MyRc.new(chain)
    chain.drop()
    expect([log, fonts.size]).toEqual([['interned again', 'unloaded serif'], 1])
    fresh.drop()
    expect(fonts.size).toBe(0)
  })
})

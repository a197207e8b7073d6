import { MyRc } from 'reinventing-rc'
import { describe, expect, test } from 'vitest'
import {
  Callbacks,
  dispose,
  expectAgreement,
} from '../../chapters/14-your-own-design/brief.helper.ts'
import { agree } from '../../chapters/14-your-own-design/scripts.ts'
import { expectRefusal } from '../../chapters/expectations.helper.ts'
import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'
import { Part } from './part-handle.ts'

/** A handle to a whole whose destructor is logged, and a part that is all of it. */
function wholeOf(value) {
  const calls = new Callbacks()
  const whole = MyRc.new(value, () => calls.called('destructor'))
  return { whole, all: Part.of(whole), calls }
}

describe('a part', () => {
  const heap = underCheckedHeap()

  test('it keeps the whole alive, and the handle that it was made from is only lent', () => {
    const { whole, all, calls } = wholeOf({ title: 'Rc' })
    const title = all.map((it) => it.title)
    expect(all.value).toBe(whole.value)
    dispose(whole, all)
    const clone = title.clone()
    dispose(title)
    expect([clone.value, calls.take()]).toEqual(['Rc', []])
    dispose(clone)
    expect(calls.take()).toEqual(['destructor'])
  })

  test('select runs once, at once, and may give undefined', () => {
    const { whole, all, calls } = wholeOf({})
    const part = all.map(() => calls.called('select'))
    expect(calls.take()).toEqual(['select'])
    const weak = part.downgrade()
    const again = weak.upgrade()
    expect([part.value, again.value, calls.take()]).toEqual([undefined, undefined, []])
    dispose(whole, all, part, weak, again)
  })

  test('what it points at is left for the whole to destroy', () => {
    let closed = 0
    const { whole, all } = wholeOf({ file: { [Symbol.dispose]: () => (closed += 1) } })
    dispose(
      all.map((it) => it.file),
      all,
      whole,
    )
    expect(closed, "calls of the file's [Symbol.dispose]").toBe(0)
  })

  test('a weak part upgrades while the whole has any owner at all', () => {
    const { whole, all, calls } = wholeOf({ title: 'Rc' })
    const title = all.map((it) => it.title)
    const weak = title.downgrade()
    dispose(title, all)
    const again = weak.upgrade()
    expect(again?.value, 'the part, when only a MyRc owned the whole').toBe('Rc')
    dispose(again, whole)
    expect([calls.take(), weak.upgrade()]).toEqual([['destructor'], undefined])
    dispose(weak)
  })

  test('what is disposed of refuses every call, and ignores a second disposal', () => {
    const { whole, all, calls } = wholeOf({})
    const [old, weak] = [all.clone(), all.downgrade()]
    dispose(whole, old, old, weak, weak)
    expectRefusal(() => old.value, 'consumed-handle')
    expectRefusal(() => old.clone(), 'consumed-handle')
    expectRefusal(() => old.downgrade(), 'consumed-handle')
    expectRefusal(() => old.map(() => calls.called('select')), 'consumed-handle')
    expectRefusal(() => weak.upgrade(), 'consumed-handle')
    expectRefusal(() => Part.of(whole), 'consumed-handle')
    expect(calls.take()).toEqual([])
    dispose(all)
  })

  test("a weak part does not upgrade inside the whole's destructor", () => {
    const { whole, all, calls } = wholeOf({})
    const weak = all.downgrade()
    let inner = 'the destructor did not run'
    const ask = () => (inner = weak.upgrade())
    calls.during('destructor', ask, () => dispose(whole, all))
    expect(inner).toBeUndefined()
    dispose(weak)
  })

  test('a part of a part of a part takes no more blocks than the first did', () => {
    const { whole, all } = wholeOf('abcdefgh')
    let rest = all
    const blocks = []
    for (let i = 0; i < 6; i++) {
      using old = rest
      rest = old.map((text) => text.slice(1))
      blocks.push(heap().blocks().length)
    }
    expect(rest.value).toBe('gh')
    expect(blocks.at(-1), 'blocks after six steps').toBeLessThanOrEqual(blocks[1])
    dispose(whole, rest)
  })
})

test('it agrees with a model on random scripts', () => expectAgreement(trial), 20_000)

function trial() {
  const calls = new Callbacks()
  let whole = MyRc.new('w', () => calls.called('destructor'))
  /** The model: what each part and each weak part points at. */
  const parts = new Map()
  const weaks = new Map()
  let wasAlive = true

  const isAlive = () => whole !== undefined || parts.size > 0

  function release(from, name) {
    const { it } = from.get(name)
    from.delete(name)
    dispose(it)
  }

  function offerFrom(offered, name, other, { it, value }) {
    const map = (inside) => {
      const select = (text) => {
        inside()
        agree('calls of the destructor inside select', calls.take(), [])
        return `${text}.`
      }
      parts.set(name, { it: it.map(select), value: `${value}.` })
    }
    offered[`${name} = ${other}.clone()`] = () =>
      parts.set(name, { it: it.clone(), value })
    offered[`${name} = ${other}.map(select)`] = () => map(() => {})
    offered[`${name} = ${other}.map(select), and select disposes of ${other}`] = () =>
      map(() => release(parts, other))
  }

  return {
    calls() {
      const offered = {}
      for (const name of 'abc') {
        const part = parts.get(name)
        if (part) {
          offered[`dispose of ${name}`] = () => release(parts, name)
          offered[`dispose of ${name}, and the destructor throws`] = () =>
            calls.failing('destructor', () => release(parts, name))
          offered[`${name}.map(select), and select throws`] = () => {
            calls.failing('select', () => part.it.map(() => calls.called('select')))
            agree('calls of select', calls.take(), ['select'])
          }
          for (const weak of ['v', 'w'].filter((it) => !weaks.has(it))) {
            offered[`${weak} = ${name}.downgrade()`] = () =>
              weaks.set(weak, { it: part.it.downgrade(), value: part.value })
          }
          continue
        }
        if (whole) {
          offered[`${name} = Part.of(whole)`] = () =>
            parts.set(name, { it: Part.of(whole), value: 'w' })
        }
        for (const [other, from] of parts) offerFrom(offered, name, other, from)
        for (const [weak, { it, value }] of weaks) {
          offered[`${name} = ${weak}.upgrade()`] = () => {
            const found = it.upgrade()
            agree('whether it upgrades', !!found, isAlive())
            if (found) parts.set(name, { it: found, value })
          }
        }
      }
      for (const name of weaks.keys())
        offered[`dispose of ${name}`] = () => release(weaks, name)
      if (whole) {
        offered['dispose of whole'] = () => {
          whole.drop()
          whole = undefined
        }
      }
      return offered
    },

    compare() {
      const expected = wasAlive && !isAlive() ? ['destructor'] : []
      agree('calls of the destructor', calls.take(), expected)
      wasAlive = isAlive()
      for (const [name, { it, value }] of parts) agree(`${name}.value`, it.value, value)
    },
  }
}

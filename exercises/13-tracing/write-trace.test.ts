import { MyRc } from 'reinventing-rc'
import { collectCycles, traced } from 'reinventing-rc/tracing'
import { beforeEach, describe, expect, test } from 'vitest'
import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'
import { Closure, Scope } from './write-trace.ts'

const closureIn = (scope) => traced(new Closure(scope.clone()))

/** What `trace` reports, by the names that `known` gives to those very handles. */
function reported(rc, known) {
  const names = []
  rc.value.trace((handle) => {
    names.push(
      Object.keys(known).find((name) => known[name] === handle) ?? 'some other handle',
    )
  })
  return names.sort()
}

describe('scopes and closures', () => {
  underCheckedHeap()
  // Garbage that a failed test left behind must not be counted against the next.
  beforeEach(() => void collectCycles())

  test('a closure reports the handle that it holds, and no clone of it', () => {
    const scope = traced(new Scope())
    using closure = traced(new Closure(scope))
    expect(reported(closure, { scope })).toEqual(['scope'])
  })

  test('a scope reports its parent, and not its weak caller', () => {
    const parent = traced(new Scope())
    using caller = traced(new Scope())
    using scope = traced(new Scope(parent, MyRc.downgrade(caller)))
    expect(reported(scope, { parent })).toEqual(['parent'])
    expect(reported(parent, {}), 'for a scope with no parent').toEqual([])
  })

  test('a scope reports the handles in its variables, however deep in arrays', () => {
    using home = traced(new Scope())
    using scope = traced(new Scope())
    const [f, g, h] = [closureIn(home), closureIn(home), closureIn(home)]
    scope.value.set('n', 1)
    scope.value.set('f', f)
    scope.value.set('list', [2, g, [[[[[[h]]]]], 3]])
    expect(reported(scope, { f, g, h })).toEqual(['f', 'g', 'h'])
    scope.value.set('list', 0)
    expect(reported(scope, { f, g, h }), 'after the list is overwritten').toEqual(['f'])
  })

  test('two handles to one closure are both reported', () => {
    using home = traced(new Scope())
    using scope = traced(new Scope())
    const f = closureIn(home)
    const alias = f.clone()
    scope.value.set('f', f)
    scope.value.set('alias', alias)
    expect(reported(scope, { f, alias })).toEqual(['alias', 'f'])
  })

  test('neither reports what the value behind a handle holds', () => {
    const outer = traced(new Scope(traced(new Scope())))
    const inner = traced(new Scope(outer))
    using closure = traced(new Closure(inner))
    expect(reported(closure, { inner, outer }), 'for the closure').toEqual(['inner'])
    expect(reported(inner, { outer }), 'for its scope').toEqual(['outer'])
  })

  test('a function that is stored in its own scope is collected with it', () => {
    const scope = traced(new Scope())
    scope.value.set('f', closureIn(scope))
    scope.drop()
    expect(collectCycles()).toEqual({ collected: 2, zombies: 0 })
  })

  test('a closure that the host holds keeps its scope, and that scope its parent', () => {
    const outer = traced(new Scope())
    const inner = traced(new Scope(outer.clone()))
    const callback = closureIn(inner)
    outer.value.set('handlers', [callback.clone()])
    outer.drop()
    inner.drop()
    expect(collectCycles().collected, 'collected while the callback is held').toBe(0)
    callback.drop()
    expect(collectCycles()).toEqual({ collected: 3, zombies: 0 })
  })
})

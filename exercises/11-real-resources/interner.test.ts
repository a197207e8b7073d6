import { MyRc } from 'reinventing-rc'
import { beforeEach, describe, expect, test } from 'vitest'
import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'
import { Interner } from './interner.ts'

describe('an interner', () => {
  const heap = underCheckedHeap()
  let log
  beforeEach(() => {
    log = []
  })

  /** Fonts are numbered as they are loaded. `onUnload` runs in their destructor. */
  function fontTable(onUnload = () => {}) {
    let loads = 0
    const load = (name) => {
      if (name === 'missing') throw new Error('no such font')
      return `${name} ${++loads}`
    }
    return new Interner(load, (font) => {
      log.push(`unloaded ${font}`)
      onUnload(font)
    })
  }

  test('equal keys share one block, and other keys have their own', () => {
    const fonts = fontTable()
    using title = fonts.intern('serif')
    using body = fonts.intern('serif')
    using code = fonts.intern('mono')
    expect([title.value, body.value, code.value]).toEqual([
      'serif 1',
      'serif 1',
      'mono 2',
    ])
    expect(MyRc.ptrEq(title, body), 'whether both serifs are one block').toBe(true)
    expect(MyRc.strongCount(title), 'owners of serif: the table must not be one').toBe(
      2,
    )
    expect(fonts.size).toBe(2)
  })

  test('the last drop destroys the value, removes its entry and frees its block', () => {
    const fonts = fontTable()
    const title = fonts.intern('serif')
    const body = fonts.intern('serif')
    title.drop()
    expect(log, 'the log while an owner is left').toEqual([])
    body.drop()
    expect(log).toEqual(['unloaded serif 1'])
    expect(heap().blocks().length, 'blocks left, with no call of the interner').toBe(0)
    expect(fonts.size).toBe(0)
    using again = fonts.intern('serif')
    expect(again.value, 'the value when it is asked for again').toBe('serif 2')
  })

  test("a last drop leaves the other keys' entries", () => {
    const fonts = fontTable()
    using code = fonts.intern('mono')
    fonts.intern('serif').drop()
    using again = fonts.intern('mono')
    expect([code.value, again.value]).toEqual(['mono 1', 'mono 1'])
  })

  test('keys are compared as in a Map', () => {
    const fonts = fontTable()
    using byNumber = fonts.intern(12)
    using byName = fonts.intern('12')
    expect(MyRc.ptrEq(byNumber, byName), "whether 12 and '12' are one block").toBe(
      false,
    )
  })

  test('a create that throws leaves no entry', () => {
    const fonts = fontTable()
    expect(() => fonts.intern('missing')).toThrow('no such font')
    expect([fonts.size, log]).toEqual([0, []])
  })

  test('a destroy that throws leaves no entry', () => {
    const fonts = fontTable(() => {
      throw new Error('still in use')
    })
    expect(() => fonts.intern('serif').drop()).toThrow('still in use')
    expect(fonts.size).toBe(0)
  })

  test('destroy may intern its own key again', () => {
    let fresh
    const fonts = fontTable(() => (fresh ??= fonts.intern('serif')))
    fonts.intern('serif').drop()
    using again = fonts.intern('serif')
    expect([fresh.value, again.value]).toEqual(['serif 2', 'serif 2'])
    fresh.drop()
  })

  test('an entry that create made for the same key is not leaked', () => {
    let loads = 0
    let fallback
    const fonts = new Interner(
      (name) => {
        if (++loads === 1) fallback = fonts.intern(name)
        return name
      },
      () => {},
    )
    fonts.intern('serif').drop()
    fallback.drop()
    expect(
      heap().blocks().length,
      'blocks left: was an entry overwritten and not dropped?',
    ).toBe(0)
  })

  test('an entry whose value was moved out is replaced, and its block freed', () => {
    const fonts = fontTable()
    MyRc.intoInner(fonts.intern('serif'))
    using again = fonts.intern('serif')
    expect([again.value, fonts.size]).toEqual(['serif 2', 1])
    expect(heap().blocks().length, 'blocks left: was the dead entry dropped?').toBe(1)
  })

  test("destroying a copy from makeMut leaves the original's entry", () => {
    const fonts = fontTable()
    using body = fonts.intern('serif')
    const heading = fonts.intern('serif')
    MyRc.makeMut(heading, (font) => `bold ${font}`).drop()
    heading.drop()
    expect(log).toEqual(['unloaded bold serif 1'])
    using footnote = fonts.intern('serif')
    expect(MyRc.ptrEq(body, footnote), 'whether serif is still one block').toBe(true)
  })

  test('disposal empties the table, and values are still destroyed at their last drop', () => {
    const fonts = fontTable()
    const body = fonts.intern('serif')
    MyRc.intoInner(fonts.intern('mono'))
    fonts[Symbol.dispose]()
    fonts[Symbol.dispose]()
    expect([fonts.size, MyRc.weakCount(body)], 'entries, and weak handles').toEqual([
      0, 0,
    ])
    expect(log, 'the log while serif has an owner').toEqual([])
    body.drop()
    expect(log).toEqual(['unloaded serif 1'])
  })

  test('a value from before a disposal leaves the entry that replaced its own', () => {
    const fonts = fontTable()
    const old = fonts.intern('serif')
    fonts[Symbol.dispose]()
    using fresh = fonts.intern('serif')
    old.drop()
    using again = fonts.intern('serif')
    expect([fresh.value, again.value]).toEqual(['serif 2', 'serif 2'])
  })
})

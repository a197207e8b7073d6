// The stand-in for the `vitest` module. It offers only what graded tests may use.
import { format, objDisplay } from '@vitest/utils/display'
import { expect } from './expect.ts'

type Body = (...args: unknown[]) => unknown
type Declare = (name: string, body: Body, timeLimitMs?: number) => void

export interface Group {
  name: string
  beforeEach: Body[]
  afterEach: Body[]
}

export interface TestCase {
  name: string
  /** From the file itself inwards. */
  groups: Group[]
  body: Body
  timeLimitMs?: number
}

/** `tests` fills up as a test file that imports `vitest` is evaluated. */
export function createCollector(): { vitest: object; tests: TestCase[] } {
  const tests: TestCase[] = []
  const open: Group[] = [{ name: '', beforeEach: [], afterEach: [] }]

  const describe = withEach((name, body) => {
    open.push({ name, beforeEach: [], afterEach: [] })
    const result = body()
    open.pop()
    if (result instanceof Promise) throw new Error('A graded `describe` cannot be async.')
  })
  const test = withEach((name, body, timeLimitMs) => {
    if (typeof body !== 'function') {
      throw new Error('A graded test is written test(name, body, timeout?).')
    }
    tests.push({ name, groups: [...open], body, timeLimitMs })
  })

  const vitest = {
    describe,
    test,
    it: test,
    expect,
    beforeEach: (hook: Body) => void open.at(-1)?.beforeEach.push(hook),
    afterEach: (hook: Body) => void open.at(-1)?.afterEach.push(hook),
  }
  return { vitest, tests }
}

function withEach(declare: Declare): Declare & { each(rows: unknown[]): Declare } {
  const each =
    (rows: unknown[]): Declare =>
    (template, body, timeLimitMs) => {
      const spread = rows.every((row) => Array.isArray(row))
      rows.forEach((row, index) => {
        const items: unknown[] = Array.isArray(row) ? row : [row]
        const name = fillIn(template, items, index)
        declare(name, () => (spread ? body(...items) : body(row)), timeLimitMs)
      })
    }
  return Object.assign(declare, { each })
}

/** Fills in `%s` and its kin from the row's items, and `$name` from its first item's fields. */
function fillIn(template: string, items: unknown[], index: number): string {
  const [first] = items
  const unused = [...items]
  return template.replace(/%[sdifjoO#$%]|\$\w+(\.\w+)*/g, (mark) => {
    if (mark === '%%') return '%'
    if (mark === '%#') return String(index)
    if (mark === '%$') return String(index + 1)
    if (mark.startsWith('%')) return format(mark, unused.shift())
    if (typeof first !== 'object' || first === null) return mark
    const path = mark.slice(1).split('.')
    return objDisplay(path.reduce<unknown>((value, key) => Object(value)[key], first))
  })
}

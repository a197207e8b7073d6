// A console that prints what Node's would, so that a program says here what it says in the book.
import { formatValues, inspectValue } from './format.ts'

export function createConsole(print: (text: string) => void): Partial<Console> {
  const counts = new Map<string, number>()
  const timers = new Map<string, number>()
  let indent = ''

  function log(...values: unknown[]): void {
    print(`${formatValues(...values).replace(/^/gm, indent)}\n`)
  }
  function group(...label: unknown[]): void {
    if (label.length > 0) log(...label)
    indent += '  '
  }
  function timeLog(label = 'default'): void {
    const start = timers.get(label)
    if (start !== undefined) log(`${label}: ${(performance.now() - start).toFixed(1)}ms`)
  }

  return {
    log,
    info: log,
    debug: log,
    warn: log,
    error: log,
    table: (rows: unknown) => log(rows),
    trace: (...values: unknown[]) => log(`Trace: ${formatValues(...values)}`),
    dir: (value: unknown, options?: object) => log(inspectValue(value, options)),
    assert(holds?: boolean, ...values: unknown[]): void {
      if (!holds)
        log(values.length > 0 ? `Assertion failed: ${formatValues(...values)}` : 'Assertion failed')
    },
    group,
    groupCollapsed: group,
    groupEnd: () => void (indent = indent.slice(2)),
    count(label = 'default'): void {
      counts.set(label, (counts.get(label) ?? 0) + 1)
      log(`${label}: ${counts.get(label)}`)
    },
    countReset: (label = 'default') => void counts.delete(label),
    time: (label = 'default') => void timers.set(label, performance.now()),
    timeLog,
    timeEnd(label = 'default'): void {
      timeLog(label)
      timers.delete(label)
    },
  }
}

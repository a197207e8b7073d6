// Words that the terminal and the page share.
import type { TestResult, Verdict } from '../verdict.ts'

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

export function summary({ status, total, tests, problem }: Verdict): string {
  if (status === 'passed') return total === 1 ? 'the test passes' : `all ${total} tests pass`
  if (problem && total === 0) return status === 'missing' ? 'nothing to check' : 'no test could run'
  return problem ? `stopped; ${score(tests)}` : score(tests)
}

/** Inherited tests are counted apart, or an untouched starter would seem nearly done. */
function score(tests: TestResult[]): string {
  const passedIn = (some: TestResult[]): number =>
    some.filter((it) => it.status === 'passed').length
  const own = tests.filter(({ from }) => !from)
  const earlier = tests.filter(({ from }) => from)
  if (earlier.length === 0) {
    return `${passedIn(own)} of ${counted(own.length, 'test')} ${own.length === 1 ? 'passes' : 'pass'}`
  }
  const rest =
    passedIn(earlier) === earlier.length
      ? `all ${earlier.length} earlier ones still pass`
      : `${passedIn(earlier)} of ${earlier.length} earlier ones pass`
  return `${passedIn(own)} of ${own.length} new; ${rest}`
}

export function hasNoMain(path: string): string {
  return `${path} has no main to run.\nAdd one: export function main(): void { … }`
}

// Words that the terminal and the page share.
import type { Verdict } from '../verdict.ts'

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

export function summary({ status, passed, total, problem }: Verdict): string {
  if (status === 'passed') return total === 1 ? 'the test passes' : `all ${total} tests pass`
  if (problem && total === 0) return status === 'missing' ? 'nothing to check' : 'no test could run'
  const score = `${passed} of ${counted(total, 'test')} ${total === 1 ? 'passes' : 'pass'}`
  return problem ? `stopped; ${score}` : score
}

export function hasNoMain(path: string): string {
  return `${path} has no main to run.\nAdd one: export function main(): void { … }`
}

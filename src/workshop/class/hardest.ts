// What a class fails most. A file that nobody has begun says nothing about what is hard.
import type { Learner } from './results.ts'

export interface HardExercise {
  id: string
  /** Learners who attempted it and did not pass. */
  failing: number
  passed: number
  notBegun: number
}

export interface HardTest {
  id: string
  name: string
  failing: number
}

/** The exercises that someone has not passed, most failed first, and then in the book's order. */
export function hardestExercises(learners: Learner[]): HardExercise[] {
  const counts = new Map<string, HardExercise>()
  for (const { id, status, attempted } of learners.flatMap(({ results }) => results)) {
    const count = counts.get(id) ?? { id, failing: 0, passed: 0, notBegun: 0 }
    if (status === 'passed') count.passed += 1
    else if (attempted) count.failing += 1
    else count.notBegun += 1
    counts.set(id, count)
  }
  return [...counts.values()].filter((it) => it.passed < learners.length).sort(byFailing)
}

export function hardestTests(learners: Learner[]): HardTest[] {
  const counts = new Map<string, HardTest>()
  for (const { id, attempted, failedTests } of learners.flatMap(({ results }) => results)) {
    if (!attempted) continue
    for (const name of new Set(failedTests.map((test) => test.name))) {
      const key = `${id} ${name}`
      counts.set(key, { id, name, failing: (counts.get(key)?.failing ?? 0) + 1 })
    }
  }
  return [...counts.values()].sort(byFailing)
}

function byFailing(a: { failing: number }, b: { failing: number }): number {
  return b.failing - a.failing
}

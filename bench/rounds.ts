import { runJob, runRustJob } from './processes.ts'
import type { Figure, Figures } from '../src/site/figures/results.ts'
import { subjects } from '../src/site/figures/subjects.ts'

/** Gives its figures by case. */
type Measure = () => Record<string, number>

/**
 * Each figure's lowest over `rounds`, because noise only ever adds. The subjects take turns, so
 * that a busy spell on the machine falls on them all.
 */
export function bestOf(
  rounds: number,
  unit: Figure['unit'],
  measures: Record<string, Measure>,
): Figures {
  const figures: Figures = {}
  for (let round = 0; round < rounds; round++) {
    for (const [subject, measure] of Object.entries(measures)) {
      for (const [name, value] of Object.entries(measure())) {
        const key = `${subject}.${name}`
        const best = Math.min(Number(value.toPrecision(4)), figures[key]?.value ?? Infinity)
        figures[key] = { value: best, unit }
      }
    }
  }
  return figures
}

export function everySubject(job: string): Record<string, Measure> {
  return Object.fromEntries(
    Object.keys(subjects).map((subject): [string, Measure] => [
      subject,
      () => (subject === 'rust' ? runRustJob(job) : runJob(job, subject)),
    ]),
  )
}

// The format of results.json, which is the one source of every figure in the book.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { packageRoot } from '../../catalogue/package-root.ts'

export const RESULTS_FILE = join(packageRoot, 'bench', 'results.json')

export interface Figure {
  value: number
  unit: 'ns' | 'bytes' | 'count'
}

/** By `<subject>.<case>`, as in `ours.cloneDrop`. */
export type Figures = Record<string, Figure>

/** What one section found. */
export interface Findings {
  figures?: Figures
  /** By subject, then by feature. */
  features?: Record<string, Record<string, string>>
}

export interface Results {
  version: 1
  /** The hardware, and the version of everything that was measured. */
  machine: Record<string, string>
  sections: Record<string, Findings>
}

export function readResults(file = RESULTS_FILE): Results {
  const results = JSON.parse(readFileSync(file, 'utf8')) as Results
  if (results.version !== 1) {
    throw new Error(`${file} is not of version 1. Write it again with: npm run bench -- --save`)
  }
  return results
}

export function allFigures({ sections }: Results): Figures {
  return Object.assign({}, ...Object.values(sections).map(({ figures }) => figures)) as Figures
}

export function figureOf(results: Results, name: string): Figure {
  const figures = allFigures(results)
  if (Object.hasOwn(figures, name)) return figures[name]!
  throw new Error(`No figure is called ${name}. These are: ${Object.keys(figures).join(', ')}`)
}

export function ratioOf(results: Results, a: string, b: string): number {
  const [x, y] = [figureOf(results, a), figureOf(results, b)]
  if (x.unit !== y.unit) throw new Error(`${a} is in ${x.unit}, but ${b} is in ${y.unit}.`)
  return x.value / y.value
}

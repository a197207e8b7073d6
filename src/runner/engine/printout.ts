import type { Problem } from '../verdict.ts'
import { placeOf, type RunFiles } from './failure.ts'
import { outputProblem } from './limits.ts'

interface PrintoutOptions {
  files: RunFiles
  /** How much is passed on to `keep`, counted from the last `startPage`. */
  keptChars: number
  /** How much may be printed in all. */
  outputChars: number
  keep(text: string): void
  stop(problem: Problem): void
}

/** What a run prints. It keeps the start, and stops a run that never ceases to print. */
export class Printout {
  readonly #options: PrintoutOptions
  #total = 0
  #onPage = 0

  constructor(options: PrintoutOptions) {
    this.#options = options
  }

  startPage(): void {
    this.#onPage = 0
  }

  print(text: string): void {
    const { files, keptChars, outputChars, keep, stop } = this.#options
    if (text === '' || this.#total > outputChars) return
    const room = keptChars - this.#onPage
    if (room >= 0) keep(text.length > room ? `${text.slice(0, room)}\n… (cut short)\n` : text)
    this.#onPage += text.length
    this.#total += text.length
    if (this.#total > outputChars) {
      stop({ ...outputProblem(outputChars), line: placeOf(new Error(), files).line })
    }
  }
}

/** A run that the platform sends its console to. */
export interface Printing {
  print(text: string): void
}

import { LeakError } from '../../../heap/leak-report.ts'
import { headline } from '../../stepper/frames.ts'
import type { Failure, Problem } from '../../../runner/verdict.ts'
import type { Source } from './replay-job.ts'
import type { Replay } from './replay.ts'
import { closingOn, type Finale, Take, trapIn } from './take.ts'

/** Watches one run of the code that `prepareProgram` made. It never stops the program. */
export class ProgramReplay {
  /** Give these to the loader. */
  readonly globals: Record<string, unknown>
  readonly #take: Take

  /** `own` is the reader's MyRc, if the program imports it. */
  constructor(source: Source, own?: Source) {
    // A program that implements handles also uses them, and that part has to be drawn.
    const sources = [{ ...source, isImplementation: false }]
    if (own) sources.push({ ...own, isImplementation: true })
    this.#take = new Take('program', sources, source.path)
    this.globals = this.#take.globals
  }

  /** The platform sends its console here. */
  print(text: string): void {
    this.#take.print(text)
  }

  /** `failure` is the error that ended the program, and `problem` the limit that did. */
  finish({ failure, problem }: { failure?: Failure; problem?: Problem } = {}): Replay {
    const take = this.#take
    return take.replay(
      problem ? take.stopped(problem) : failure ? this.#failed(failure) : this.#ended(),
    )
  }

  /** As in the book, an error's way out is drawn, and the leaks that it leaves are not. */
  #failed({ message }: Failure): Finale {
    const { recorder } = this.#take
    const recording = recorder.soFar()
    const trap = trapIn(recording.moments, message)
    const isLast =
      trap !== -1 &&
      !recorder.isFull &&
      !recording.moments.slice(trap + 1).some(({ type }) => type === 'event' || type === 'print')
    if (isLast) return { ending: 'trap', recording: recorder.soFar(trap + 1) }

    const site = recording.moments[trap]?.site ?? recorder.thrownAt ?? recorder.site
    return {
      ending: trap === -1 ? 'failure' : 'trap',
      recording,
      closing: closingOn('the program ends with an error:', message, site),
    }
  }

  #ended(): Finale {
    const { recorder } = this.#take
    const recording = recorder.finish()
    const leaks = recording.leaks.flat()
    if (leaks.length === 0) return { ending: 'success', recording }
    if (!recorder.isFull) return { ending: 'leak', recording }
    const report = { kind: 'leak', text: new LeakError(leaks).message } as const
    const closing = { says: `it ends with ${headline(report.text)}`, report }
    return { ending: 'leak', recording: recorder.soFar(), closing }
  }
}

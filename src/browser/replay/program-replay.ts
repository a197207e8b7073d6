import type { Source } from './replay-job.ts'
import type { Replay } from './replay.ts'

/**
 * Watches one run of the code that `prepareProgram` made. Make it before the program's checked
 * heap: it sees each heap that is made from then on. It never stops the program.
 */
export declare class ProgramReplay {
  /** Give these to the loader. */
  readonly globals: Record<string, unknown>
  constructor(source: Source)
  /** The platform sends its console here. */
  print(text: string): void
  /** `thrown` is what ended the program, or else the `LeakError` of its heap, if there is either. */
  finish(outcome?: { thrown: unknown }): Replay
}

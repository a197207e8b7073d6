// Runs a program under a checked heap, as the book runs its examples, and records it.
import { checkedHeap, LeakError, type CheckedHeap } from '../../../heap/index.ts'
import { ProgramReplay } from '../replay/program-replay.ts'
import { Program, type CutShort } from '../../../runner/engine/program-run.ts'
import type { Findings, ProgramJob, Report } from './protocol.ts'
import type { Sandbox } from '../../../runner/web/sandbox.ts'

export class CheckedProgram extends Program {
  readonly #replay: ProgramReplay
  readonly #heap: CheckedHeap

  constructor(job: ProgramJob, sandbox: Sandbox, report: (report: Report) => void) {
    super(job, sandbox, report)
    this.#replay = new ProgramReplay(job.source)
    this.#heap = checkedHeap()
  }

  override print(text: string): void {
    this.#replay.print(text)
    super.print(text)
  }

  protected async execute(): Promise<void> {
    await this.load(this.#replay.globals)
  }

  protected override findings(cutShort?: CutShort): Findings {
    // An error runs the drops of each `using` on its way out. A limit runs none.
    const leaks = cutShort?.problem ? [] : this.#heap.leaks()
    const leakReport = leaks.length > 0 ? new LeakError(leaks).message : undefined
    return { leakReport, replay: this.#replay.finish(cutShort) }
  }
}

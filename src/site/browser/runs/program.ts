// A program's run in the worker. With a `source` it is recorded, under a checked heap.
import { checkedHeap } from '../../../heap/index.ts'
import { describeFailure } from '../../../runner/engine/failure.ts'
import { defaultLimits } from '../../../runner/engine/limits.ts'
import { createLoader } from '../../../runner/engine/modules.ts'
import { Printout, type Printing } from '../../../runner/engine/printout.ts'
import { ProgramRun, type Ending } from '../../../runner/engine/program-run.ts'
import type { Run } from '../../../runner/engine/run.ts'
import { host } from '../../../runner/web/libraries.ts'
import type { Sandbox } from '../../../runner/web/sandbox.ts'
import { ProgramReplay } from '../replay/program-replay.ts'
import type { Findings, ProgramJob, Report } from './protocol.ts'

const KEPT_CHARS = 20_000

export function programRun(
  { answerPath, modules, source }: ProgramJob,
  sandbox: Sandbox,
  report: (report: Report) => void,
): Run & Printing {
  // With no other file named, none is taken for a test.
  const files = { answerPath, modules: { [answerPath]: modules[answerPath]! } }
  const replay = source && new ProgramReplay(source)
  const globals = { ...sandbox.globals, ...replay?.globals }

  function onEnd({ error, problem, leakReport }: Ending): void {
    const failure = error && describeFailure(error.thrown, files)
    const findings: Findings = { failure, leakReport }
    try {
      findings.replay = replay?.finish({ failure, problem })
    } finally {
      // The code may have broken a built-in that drawing needs, and its result still stands.
      report({ type: 'found', findings })
      report({ type: 'ended', problem })
    }
  }

  const run = new ProgramRun(
    {
      path: answerPath,
      loader: createLoader({ compiled: (file) => modules[file], host, globals }),
      callsMain: !source,
      heap: source && checkedHeap(),
      // As under Node, a program goes on until its timers have fired.
      settled: () => sandbox.settled(),
    },
    onEnd,
  )
  const printout = new Printout({
    files,
    keptChars: KEPT_CHARS,
    outputChars: defaultLimits.outputChars,
    keep: (text) => report({ type: 'output', text }),
    stop: (problem) => run.end(problem),
  })
  return Object.assign(run, {
    print(text: string): void {
      replay?.print(text)
      printout.print(text)
    },
  })
}

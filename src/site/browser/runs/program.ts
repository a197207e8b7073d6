// A program's run in the worker. With a `source` it is recorded, under a checked heap.
import { checkedHeap } from '../../../heap/index.ts'
import { describeFailure } from '../../../runner/engine/failure.ts'
import { defaultLimits } from '../../../runner/engine/limits.ts'
import { addStandIns } from '../../../runner/engine/implementation.ts'
import { createLoader, type Exports } from '../../../runner/engine/modules.ts'
import { Printout, type Printing } from '../../../runner/engine/printout.ts'
import { ProgramRun, type Ending } from '../../../runner/engine/program-run.ts'
import type { Run } from '../../../runner/engine/run.ts'
import { host } from '../../../runner/web/libraries.ts'
import type { Sandbox } from '../../../runner/web/sandbox.ts'
import type { Problem } from '../../../runner/verdict.ts'
import { OWN_FILE } from '../../../runner/workspace/layout.ts'
import { ProgramReplay } from '../replay/program-replay.ts'
import { type Findings, OWN_LINES, type ProgramJob, type Report } from './protocol.ts'

const KEPT_CHARS = 20_000

export function programRun(
  { answerPath, modules, source, own }: ProgramJob,
  sandbox: Sandbox,
  report: (report: Report) => void,
): Run & Printing {
  // The one other file that a failure may name, as its `testLine`, is the reader's MyRc.
  const named = own ? [answerPath, OWN_FILE] : [answerPath]
  const files = { answerPath, modules: Object.fromEntries(named.map((it) => [it, modules[it]!])) }
  const replay = source && new ProgramReplay(source, own?.source)
  const globals = { ...sandbox.globals, ...replay?.globals }

  const loader = createLoader({ compiled: (file) => modules[file], host, globals })
  async function load(file: string): Promise<Exports> {
    if (own) addStandIns(await loader.run(OWN_FILE), own.offer)
    return loader.run(file)
  }

  function onEnd({ error, problem: stopped, leakReport }: Ending): void {
    const problem = own && stopped ? placed(stopped) : stopped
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
      loader: { run: load },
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

function placed(problem: Problem): Problem {
  const { line = 0, ...rest } = problem
  return line > OWN_LINES
    ? { ...rest, testLine: { file: OWN_FILE, line: line - OWN_LINES } }
    : problem
}

// The throwaway worker in which a learner's code runs. It gets one task, and never the compiler.
import { keepToLanguage } from '../../../runner/engine/language.ts'
import { defaultLimits } from '../../../runner/engine/limits.ts'
import type { Printing } from '../../../runner/engine/printout.ts'
import type { Run } from '../../../runner/engine/run.ts'
import { TestRun } from '../../../runner/engine/test-run.ts'
import { replayTest } from '../replay/test-replay.ts'
import { programRun } from './program.ts'
import { host } from '../../../runner/web/libraries.ts'
import { READY, timeOf, type Assignment, type Report, type Task } from './protocol.ts'
import { Sandbox } from '../../../runner/web/sandbox.ts'
import { turn } from '../../../runner/web/timers.ts'

function perform({ task, port }: Assignment): void {
  const sandbox = new Sandbox()
  // Bound now, in case the code under test replaces the method.
  const post = port.postMessage.bind(port)

  const run = runOf(task, sandbox, (report) => {
    post(report)
    if (report.type === 'started') sandbox.allow(report.timeLimitMs)
  })
  sandbox.install(run, task.job)
  sandbox.allow(timeOf(task))
  void run.start()
}

function runOf(task: Task, sandbox: Sandbox, emit: (report: Report) => void): Run & Printing {
  const platform = { host, emit, turn, globals: sandbox.globals, confine: keepToLanguage }
  const limits = defaultLimits
  switch (task.type) {
    case 'check':
      return new TestRun({ ...task.job, limits }, platform)
    case 'replay':
      return replayTest({ ...task.job, limits }, platform, (replay) =>
        emit({ type: 'found', findings: { replay } }),
      )
    case 'program':
      return programRun(task.job, sandbox, emit)
  }
}

addEventListener('message', ({ data }: MessageEvent<Assignment>) => perform(data), { once: true })
postMessage(READY)

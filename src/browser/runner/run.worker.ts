// The throwaway worker in which a learner's code runs. It gets one task, and never the compiler.
import { TestRun } from '../../workshop/engine/run.ts'
import { libraries } from './libraries.ts'
import { Program } from './program.ts'
import { READY, type Assignment, type Report } from './protocol.ts'
import { Sandbox } from './sandbox.ts'
import { turn } from './timers.ts'

function perform({ task, port }: Assignment): void {
  const { limits } = task
  const sandbox = new Sandbox()
  // Bound now, in case the code under test replaces the method.
  const post = port.postMessage.bind(port)

  function emit(report: Report): void {
    post(report)
    if (report.type === 'started') sandbox.allow(report.timeLimitMs ?? limits.timeMs)
  }

  const host = (specifier: string): unknown => libraries.get(specifier)
  const run =
    task.type === 'program'
      ? new Program(task.job, limits, sandbox, emit)
      : new TestRun({ ...task.job, limits }, { host, emit, turn, globals: sandbox.globals })
  sandbox.install(run, task.job)
  sandbox.allow(limits.timeMs)
  void run.start()
}

addEventListener('message', ({ data }: MessageEvent<Assignment>) => perform(data), { once: true })
postMessage(READY)

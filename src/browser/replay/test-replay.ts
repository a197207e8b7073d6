import type { Leak } from '../../heap/events.ts'
import { LeakError } from '../../heap/leak-report.ts'
import { headline } from '../../stepper/frames.ts'
import type { Recorder } from '../../stepper/recorder.ts'
import type { Site } from '../../stepper/recording.ts'
import { type Platform, TestRun } from '../../workshop/engine/run.ts'
import type { Failure, RunEvent } from '../../workshop/engine/verdict.ts'
import { covers, marksAt } from './listings.ts'
import type { ReplayJob } from './replay-job.ts'
import type { Mark, Replay } from './replay.ts'
import { type Finale, siteAt, Take, trapIn } from './take.ts'

/**
 * A run of one test that is also drawn. `found` is called just before the run's last event, unless
 * the test never started.
 */
export function replayTest(
  job: ReplayJob,
  platform: Platform,
  found: (replay: Replay) => void,
): TestRun {
  const take = new Take('test', job.sources, job.answerPath)
  let started = false
  let failure: Failure | undefined

  function emit(event: RunEvent): void {
    if (event.type === 'started') started = true
    else if (event.type === 'output') take.print(event.text)
    else if (event.type === 'finished') failure = event.failure
    else if (event.type === 'ended' && started) {
      const { problem } = event
      const finale = problem
        ? take.stopped(problem)
        : finaleOf(take.recorder, job.answerPath, failure)
      found(take.replay(finale))
    }
    platform.emit(event)
  }
  return new TestRun(job, { ...platform, emit, globals: { ...platform.globals, ...take.globals } })
}

/** The replay ends where the test went wrong: the clean-up after that would only hide it. */
function finaleOf(recorder: Recorder, ownPath: string, failure: Failure | undefined): Finale {
  const whole = recorder.soFar()
  if (!failure)
    return { ending: 'success', recording: whole, closing: { says: 'the test passes.' } }

  const { message, diff, line, testLine } = failure
  const trap = trapIn(whole.moments, message)
  if (trap !== -1) return { ending: 'trap', recording: recorder.soFar(trap + 1) }

  const isOwn = ({ file, lines }: Site): boolean => file === ownPath && covers(lines, line ?? 0)
  const isTests = ({ file, lines }: Site): boolean =>
    file === testLine?.file && covers(lines, testLine.line)
  // An assertion may fail after the code has thrown another error, which the assertion caught.
  const thrown =
    recorder.throws.find(({ site }) => isOwn(site)) ??
    recorder.throws.find(({ site }) => isTests(site))
  const recording = recorder.soFar(thrown?.after)

  const leaks = recorder.isFull ? [] : recorder.finish().leaks
  const isReported = (own: Leak[]): boolean =>
    own.length > 0 && headline(new LeakError(own).message) === headline(message)
  if (leaks.some(isReported)) {
    const marks: Mark[] =
      line === undefined ? [] : [{ path: ownPath, lines: [line, line], state: 'reported' }]
    return {
      ending: 'leak',
      recording: { ...recording, leaks: leaks.map((own) => (isReported(own) ? own : [])) },
      marks,
    }
  }

  let site = thrown?.site ?? (testLine && siteAt(testLine.file, testLine.line))
  if (line !== undefined && !(site && isOwn(site))) site = siteAt(ownPath, line, site)
  const exit = marksAt(site).some(({ path }) => path === ownPath)
    ? undefined
    : thrown?.exits.get(ownPath)
  const text = diff ? `${message}\n\n${diff}` : message
  return {
    ending: 'failure',
    recording,
    closing: {
      says: `the test fails: ${headline(message)}`,
      site,
      report: { kind: 'error', text },
    },
    marks: exit && [{ path: ownPath, lines: exit.lines, state: 'returned' }],
  }
}

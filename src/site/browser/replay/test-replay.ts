import type { Leak } from '../../../heap/events.ts'
import { LeakError } from '../../../heap/leak-report.ts'
import { headline } from '../../stepper/frames.ts'
import type { Recorder } from '../../stepper/recorder.ts'
import type { Site } from '../../stepper/recording.ts'
import { type Platform, TestRun } from '../../../runner/engine/test-run.ts'
import type { Failure, RunEvent } from '../../../runner/verdict.ts'
import { covers, marksAt } from './listings.ts'
import type { ReplayJob, Source } from './replay-job.ts'
import type { Mark, Replay } from './replay.ts'
import { closingOn, type Finale, siteAt, Take, trapIn } from './take.ts'
import { withWrongHeader } from './wrong-header.ts'

const PASSES_ALONE =
  'the test passes when it runs alone. If it fails after the other tests, ' +
  'look for a variable that keeps its value from one test to the next.'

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
    if (event.type === 'started') {
      started = true
      take.recorder.keepScopes()
    } else if (event.type === 'output') take.print(event.text)
    else if (event.type === 'finished') failure = event.failure
    else if (event.type === 'ended' && started) {
      const { problem } = event
      const finale = problem ? take.stopped(problem) : finaleOf(take.recorder, job, failure)
      if (job.offer) {
        finale.recording = withWrongHeader(finale.recording, job.offer.exports.includes('MyWeak'))
      }
      found(take.replay(finale))
    }
    platform.emit(event)
  }
  const globals = { ...platform.globals, ...take.globals }
  return new TestRun({ ...job, isReplay: true }, { ...platform, emit, globals })
}

/** The replay ends where the test went wrong: the clean-up after that would only hide it. */
function finaleOf(recorder: Recorder, job: ReplayJob, failure: Failure | undefined): Finale {
  const whole = recorder.soFar()
  if (!failure) return { ending: 'success', recording: whole, closing: { says: PASSES_ALONE } }

  const { message, line, testLine } = failure
  const own = line === undefined ? undefined : siteAt(job.answerPath, line)
  /** Wherever the test went wrong, the reader looks for a line of their own. */
  const unlessRunning = (site: Site | undefined, marks: Mark[]): Mark[] =>
    marksAt(site).some(({ path }) => path === job.answerPath) ? [] : marks

  const trap = trapIn(whole.moments, message)
  if (trap !== -1) {
    const marks = unlessRunning(whole.moments[trap]?.site, markAs('reported', own))
    return { ending: 'trap', recording: recorder.soFar(trap + 1), marks }
  }

  const tests = testLine && siteAt(testLine.file, testLine.line)
  // An assertion may fail after the code has thrown another error, which the assertion caught.
  const thrown =
    recorder.throws.find(({ site }) => isAt(site, own)) ??
    recorder.throws.find(({ site }) => isAt(site, tests)) ??
    recorder.throws[0]
  const recording = recorder.soFar(thrown?.after)
  const running = thrown?.site ?? tests
  const exit = thrown?.exits.get(job.answerPath)

  const leaks = reportedLeaks(recorder, message)
  if (leaks) {
    const inTest = marksAt(running).filter((mark) => isInTest(job.sources, mark))
    const inOwn = own ? markAs('reported', own) : markAs('returned', exit)
    return { ending: 'leak', recording: { ...recording, leaks }, marks: [...inOwn, ...inTest] }
  }

  const site = own && !isAt(running, own) ? { ...own, from: running } : running
  return {
    ending: 'failure',
    recording,
    closing: closingOn('the test fails:', message, site),
    marks: unlessRunning(site, markAs('returned', exit)),
  }
}

/** The leaks by heap, if the message is the report of one heap and the drawing reaches that far. */
function reportedLeaks(recorder: Recorder, message: string): Leak[][] | undefined {
  if (recorder.isFull) return undefined
  const isReported = (leaks: Leak[]): boolean =>
    leaks.length > 0 && headline(new LeakError(leaks).message) === headline(message)
  const byHeap = recorder.finish().leaks.map((leaks) => (isReported(leaks) ? leaks : []))
  return byHeap.flat().length > 0 ? byHeap : undefined
}

function isAt(site: Site | undefined, at: Site | undefined): boolean {
  return Boolean(site && site.file === at?.file && covers(site.lines, at.lines[0]))
}

function isInTest(sources: Source[], { path, lines }: Mark): boolean {
  const { pieces = [] } = sources.find((source) => source.path === path) ?? {}
  return pieces.some((piece) => piece.isTest && covers(piece.lines, lines[0]))
}

function markAs(state: Mark['state'], site: Site | undefined): Mark[] {
  return site ? [{ path: site.file, lines: site.lines, state }] : []
}

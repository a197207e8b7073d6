// Nanoseconds of processor time for a `new`, a `clone` and both drops, beside the leak watcher.
import assert from 'node:assert/strict'
import { MyRc } from 'reinventing-rc'

const mode = process.argv[2]
/** A handle stays in the ring for a whole lap, so the optimiser must really allocate it. */
const RING = 256
const LAPS = 400

const tally = { made: RING, destroyed: 0, leaked: 0 }
const destroy = (): void => void (tally.destroyed += 1)
const firsts = Array.from({ length: RING }, () => MyRc.new(tally, destroy))
const clones = firsts.map((rc) => rc.clone())

function lap(): void {
  for (let i = 0; i < RING; i++) {
    firsts[i]!.drop()
    clones[i]!.drop()
    clones[i] = (firsts[i] = MyRc.new(tally, destroy)).clone()
  }
  tally.made += RING
}

/** The least that any watcher must do to name a line: one frame, captured and never read. */
const traces: Error[] = []
function lapWithTraces(): void {
  lap()
  for (let i = 0; i < (2 * RING) / 128; i++) traces[i] = new Error()
}

const step = mode === 'stackFloor' ? lapWithTraces : lap

/** Every sample ends before the running code does, so nearly no stack is read. */
function brief(): void {
  for (let i = 0; i < LAPS; i++) step()
}

/** Every sample lasts, so its stack is read, and the garbage collector is told of it. */
async function held(): Promise<void> {
  for (let i = 0; i < LAPS; i++) {
    step()
    await undefined
  }
}

/** The best of many batches, each long enough to hold its share of samples. */
async function time(batch: () => unknown): Promise<number> {
  const times: number[] = []
  for (let i = 0; i < 21; i++) {
    const before = process.cpuUsage()
    await batch()
    const { user, system } = process.cpuUsage(before)
    times.push(((user + system) * 1000) / (LAPS * RING))
  }
  return Math.min(...times)
}

if (mode === 'stackFloor') Error.stackTraceLimit = 1
else if (mode !== 'unwatched') {
  const { watchForLeaks } = await import('reinventing-rc/heap')
  if (mode !== 'watcherOff') {
    const watcher = watchForLeaks(() => (tally.leaked += 1))
    await held()
    if (mode === 'watcherEnded') watcher[Symbol.dispose]()
  }
}

// The first measurement gives the optimiser its time.
await time(brief)
const figures = { brief: await time(brief), held: await time(held) }

for (const rc of [...firsts, ...clones]) rc.drop()
assert.deepEqual(tally, { made: tally.made, destroyed: tally.made, leaked: 0 })
console.log(JSON.stringify(figures))

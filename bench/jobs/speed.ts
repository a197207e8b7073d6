// One round for one subject: nanoseconds for each operation.
import assert from 'node:assert/strict'
import { measure } from 'mitata'
import { loadSubject } from '../subjects/subject.ts'

const { create, clone, drop, read, scoped, weak, slow } = await loadSubject(process.argv[2])

/** A handle stays in the ring for a whole lap, so the optimiser must really allocate it. */
const RING = 256
/** A batch is far shorter than a time slice, so most batches run without interruption. */
const LAPS = slow ? 1 : 64
const MILLISECONDS = slow ? 100 : 40

const resource = { size: 1 }
const tally = { made: 0, destroyed: 0 }

function destroy(value: typeof resource): void {
  tally.destroyed += value.size
}

function first(): unknown {
  tally.made += 1
  return create(resource, destroy)
}

async function time(lap: (ring: unknown[]) => void, fill: () => unknown): Promise<number> {
  const ring = Array.from({ length: RING }, fill)
  const batch = (): void => {
    for (let i = 0; i < LAPS; i++) lap(ring)
  }
  const options = { min_cpu_time: MILLISECONDS * 1e6, min_samples: 100, batch_threshold: 0 }
  // The first measurement gives the optimiser its time.
  await measure(batch, { ...options, gc: false })
  const { p50 } = await measure(batch, { ...options, gc: false })
  for (const handle of ring) drop(handle)
  return p50 / (RING * LAPS)
}

// Each case has a loop of its own. A shared one would measure a call that cannot be inlined.

function newDrop(ring: unknown[]): void {
  for (let i = 0; i < RING; i++) {
    drop(ring[i])
    ring[i] = create(resource, destroy)
  }
  tally.made += RING
}

const owner = first()

function cloneDrop(ring: unknown[]): void {
  for (let i = 0; i < RING; i++) {
    drop(ring[i])
    ring[i] = clone(owner)
  }
}

function value(ring: unknown[]): void {
  let sum = 0
  for (let i = 0; i < RING; i++) sum += (read(ring[i]) as typeof resource).size
  if (sum !== RING) throw new Error('A handle gave the wrong value.')
}

function cloneUsing(ring: unknown[]): void {
  let sum = 0
  for (let i = 0; i < RING; i++) sum += (scoped!(ring[i]) as typeof resource).size
  if (sum !== RING) throw new Error('A clone gave the wrong value.')
}

const watcher = weak?.downgrade(owner)
const upgrade = weak?.upgrade

function upgradeDrop(ring: unknown[]): void {
  for (let i = 0; i < RING; i++) {
    drop(ring[i])
    ring[i] = upgrade!(watcher)
  }
}

const figures = {
  newDrop: await time(newDrop, first),
  cloneDrop: await time(cloneDrop, () => clone(owner)),
  upgradeDrop: weak && (await time(upgradeDrop, () => clone(owner))),
  value: await time(value, first),
  cloneUsing: scoped && (await time(cloneUsing, first)),
}

assert.equal(tally.destroyed, tally.made - 1, 'Only the value that has an owner should be alive.')
drop(owner)
assert.equal(tally.destroyed, tally.made, 'Every value should be destroyed once.')
console.log(JSON.stringify(figures))

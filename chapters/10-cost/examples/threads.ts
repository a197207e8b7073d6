import { once } from 'node:events'
import { Worker } from 'node:worker_threads'

/** `meet` returns once both threads have called it. Each may call it once. */
type Work = (header: Int32Array, meet: () => void) => void

export function sharedInteger(value: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(4)).fill(value)
}

/** Runs `work` on two workers. It is sent as text, so it can use no outer variable. */
export async function onTwoThreads(header: Int32Array, work: Work): Promise<void> {
  const program = `
    const { header, arrived } = require('node:worker_threads').workerData
    const work = ${work}
    work(header, () => (${meet})(arrived))`
  const options = { eval: true, workerData: { header, arrived: sharedInteger(0) } }
  await Promise.all([1, 2].map(() => once(new Worker(program, options), 'exit')))
}

function meet(arrived: Int32Array): void {
  Atomics.add(arrived, 0, 1)
  Atomics.notify(arrived, 0)
  while (Atomics.load(arrived, 0) < 2) Atomics.wait(arrived, 0, 1)
}

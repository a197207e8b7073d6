import { expect, test } from 'vitest'
import { effectScope } from 'vue'
import { useJob } from './use-job.ts'

/** A job whose runs end when the test says so, whether or not they were aborted. */
function manualJob() {
  const runs = []
  const scope = effectScope()
  const job = scope.run(() =>
    useJob((_, signal) => new Promise((resolve, reject) => runs.push({ signal, resolve, reject }))),
  )
  return { job, runs, scope }
}

test('a result is kept with the text that was run', async () => {
  const { job, runs } = manualJob()
  const started = job.start('text')
  expect(job.phase.value).toBe('running')
  runs[0].resolve('result')
  expect(await started).toBe('result')
  expect(job.phase.value).toBe('done')
  expect(job.outcome.value).toMatchObject({ source: 'text', result: 'result' })
})

test('a run that was overtaken is aborted, and its late result is dropped', async () => {
  const { job, runs } = manualJob()
  const [first, second] = [job.start('old'), job.start('new')]
  runs[1].resolve('for new')
  await second
  runs[0].resolve('for old')
  expect(await first).toBeUndefined()
  expect(runs.map(({ signal }) => signal.aborted)).toEqual([true, false])
  expect(job.outcome.value).toMatchObject({ source: 'new', result: 'for new' })
})

test('leaving the page aborts the run, and nobody gets its result', async () => {
  const { job, runs, scope } = manualJob()
  const started = job.start('text')
  scope.stop()
  runs[0].resolve('result')
  expect(await started).toBeUndefined()
  expect(runs[0].signal.aborted).toBe(true)
  expect(job.outcome.value).toBeUndefined()
})

test('a stop is no error, and a failed download is one', async () => {
  const { job, runs } = manualJob()
  const stopped = job.start('text')
  job.stop()
  runs[0].reject(runs[0].signal.reason)
  await stopped
  expect([job.phase.value, job.error.value]).toEqual(['stopped', ''])

  const broken = job.start('text')
  runs[1].reject(new Error('No connection.'))
  await broken
  expect([job.phase.value, job.error.value]).toEqual(['broken', 'No connection.'])
})

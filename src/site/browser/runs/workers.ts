import { startWorker } from '../assets.ts'
import { READY } from './protocol.ts'

export interface Launched {
  worker: Worker
  /** Rejects if the worker's script does not load. */
  ready: Promise<void>
  failed: boolean
}

const titles = { compiler: 'The compiler', run: 'The test runner' }

export function launch(name: keyof typeof titles): Launched {
  const worker = startWorker(name)
  const ready = new Promise<void>((resolve, reject) => {
    worker.addEventListener('message', ({ data }) => data === READY && resolve())
    worker.addEventListener('error', () => {
      const advice = 'Check your connection and try again, or reload the page.'
      reject(new Error(`${titles[name]} could not be loaded. ${advice}`))
    })
  })
  const launched = { worker, ready, failed: false }
  ready.catch(() => (launched.failed = true))
  return launched
}

/** Settles as `promise` does, or rejects with the signal's reason as soon as it has one. */
export function unlessAborted<T>(promise: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason)
    if (signal.aborted) abort()
    signal.addEventListener('abort', abort)
    promise.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort))
  })
}

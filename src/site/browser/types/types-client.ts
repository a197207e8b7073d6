// The page's side of the types worker.
import { wrap, type Remote } from 'comlink'
import type { Files } from '../assets.ts'
import type { TypeService } from './type-service.ts'

/** In milliseconds. The first covers a download of the compiler over a slow connection. */
const timeToStart = 180_000
const timeToAnswer = 20_000
/** So that a worker which always fails is not started again for each key. */
const restAfterFailure = 10_000

interface Session {
  worker: Worker
  service: Promise<Remote<TypeService>>
  /** Rejects once the worker has failed, which ends every question that waits for it. */
  failure: Promise<never>
  fail(): void
}

export class TypesClient {
  readonly #startWorker: () => Worker
  readonly #download: () => Promise<Files>
  #session: Session | undefined
  #restsUntil = 0

  constructor(startWorker: () => Worker, download: () => Promise<Files>) {
    this.#startWorker = startWorker
    this.#download = download
  }

  /** Gives `undefined` if the worker failed or hung. A later question starts another. */
  async ask<T>(question: (service: Remote<TypeService>) => Promise<T>): Promise<T | undefined> {
    if (Date.now() < this.#restsUntil) return undefined
    try {
      const session = (this.#session ??= this.#start())
      const service = await within(timeToStart, session, session.service)
      return await within(timeToAnswer, session, question(service))
    } catch {
      this.#session?.fail()
      this.#session?.worker.terminate()
      this.#session = undefined
      this.#restsUntil = Date.now() + restAfterFailure
      return undefined
    }
  }

  #start(): Session {
    const worker = this.#startWorker()
    const Service = wrap<typeof TypeService>(worker)
    let fail = (): void => {}
    const failure = new Promise<never>((_, reject) => {
      fail = () => reject(new Error('The types worker failed.'))
    })
    worker.addEventListener('error', fail)
    return { worker, failure, fail, service: this.#download().then((files) => new Service(files)) }
  }
}

async function within<T>(limit: number, session: Session, work: Promise<T>): Promise<T> {
  const timer = setTimeout(session.fail, limit)
  try {
    return await Promise.race([work, session.failure])
  } finally {
    clearTimeout(timer)
  }
}

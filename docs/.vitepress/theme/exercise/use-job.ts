import { onScopeDispose, shallowRef, type Ref } from 'vue'

/** `broken` is our failure, such as a download. A failure of the learner's code is a result. */
export type Phase = 'idle' | 'running' | 'done' | 'stopped' | 'broken'

export interface Outcome<Result> {
  result: Result
  /** The text that was run, which may no longer be the text in the editor. */
  source: string
  /** Differs from one run to the next. */
  serial: number
}

/** An outcome in a sentence. */
export interface Summary {
  text: string
  /** `passed` is shown as good news, and any other as bad. */
  status: string
  passed?: number
  total?: number
}

export interface Job<Result> {
  phase: Readonly<Ref<Phase>>
  /** Of the last run that finished. It stays while the next one runs, but not if that is cut off. */
  outcome: Readonly<Ref<Outcome<Result> | undefined>>
  /** Why the job is `broken`. */
  error: Readonly<Ref<string>>
  /** Resolves to nothing unless this very run finished. */
  start(source: string): Promise<Result | undefined>
  stop(): void
}

/** One run at a time. A run that is stopped, overtaken or left behind with its page is forgotten. */
export function useJob<Result>(
  work: (source: string, signal: AbortSignal) => Promise<Result>,
): Job<Result> {
  const phase = shallowRef<Phase>('idle')
  const outcome = shallowRef<Outcome<Result>>()
  const error = shallowRef('')
  let controller: AbortController | undefined
  let serial = 0

  async function start(source: string): Promise<Result | undefined> {
    controller?.abort()
    controller = new AbortController()
    const { signal } = controller
    phase.value = 'running'
    try {
      const result = await work(source, signal)
      signal.throwIfAborted()
      outcome.value = { result, source, serial: ++serial }
      phase.value = 'done'
      return result
    } catch (thrown) {
      if (signal.aborted) return undefined
      error.value = thrown instanceof Error ? thrown.message : String(thrown)
      outcome.value = undefined
      phase.value = 'broken'
      return undefined
    }
  }

  function stop(): void {
    if (phase.value !== 'running') return
    controller?.abort()
    outcome.value = undefined
    phase.value = 'stopped'
  }

  onScopeDispose(stop)
  return { phase, outcome, error, start, stop }
}

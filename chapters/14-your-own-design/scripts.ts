// Runs random scripts on a subject and its model, and cuts a failing one down.
import { checkedHeap, type HeapOptions } from 'reinventing-rc/heap'

/** A fresh subject, with its model. */
export interface Trial {
  /**
   * The calls that can be made now, by what a report would say of them. Each goes
   * to the subject and to the model. A script ends with every plain "dispose of x",
   * and the subject itself is "the x". A mishap in a call comes after ", and ".
   */
  calls(): Record<string, () => void>
  /** Throws if the subject and the model differ. */
  compare(): void
}

export interface Failure {
  script: string[]
  error: unknown
}

/** Picks one of the calls on offer, or none to end the script. */
type Chooser = (offered: string[]) => string | undefined

const SCRIPTS = 200
const LENGTH = 30
const CLOSES = /disposes? of the /

/** The first script that fails, with every call cut that it can fail without. */
export function findFailure(begin: () => Trial): Failure | undefined {
  for (let seed = 1; seed <= SCRIPTS; seed++) {
    const failure = play(begin, atRandom(seed))
    if (failure) return shrink(begin, failure)
  }
  return undefined
}

export function replay(
  begin: () => Trial,
  script: string[],
  options?: HeapOptions,
): Failure | undefined {
  const left = [...script]
  const nextPossible: Chooser = (offered) => {
    while (left[0] !== undefined && !offered.includes(left[0])) left.shift()
    return left.shift()
  }
  return play(begin, nextPossible, options)
}

export function report({ script, error }: Failure): string {
  const steps = script.map((call, index) => `  ${index + 1}. ${call}`)
  const what = error instanceof Error ? error.message : String(error)
  return ['This script goes wrong at its last step.', ...steps, what].join('\n')
}

/** For `compare`. Throws unless the two would print alike. */
export function agree(what: string, actual: unknown, expected: unknown): void {
  const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)]
  if (got !== wanted) throw new Error(`${what}: expected ${wanted}, but got ${got}`)
}

function play(
  begin: () => Trial,
  choose: Chooser,
  options: HeapOptions = { sourceLines: false },
): Failure | undefined {
  using heap = checkedHeap(options)
  const script: string[] = []
  try {
    const trial = begin()
    for (const chooser of [choose, tidyUp]) {
      for (;;) {
        const calls = trial.calls()
        const name = chooser(Object.keys(calls))
        if (name === undefined) break
        script.push(name)
        calls[name]?.()
        trial.compare()
      }
    }
    heap.assertNoLeaks()
    return undefined
  } catch (error) {
    return { script, error }
  }
}

const tidyUp: Chooser = (offered) =>
  offered.find((it) => /^dispose of [\w ]+$/.test(it))

function atRandom(seed: number): Chooser {
  let state = Math.imul(seed, 0x9e3779b1)
  const random = (): number => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return state / 2 ** 32
  }
  // Each script does without some calls, so that the rest get to pile up.
  const allowed = new Map<string, boolean>()
  // Left to chance, nearly every script would close the subject early and get no further.
  const staysOpenFor = random() * LENGTH
  let length = 0
  return (offered) => {
    if (length++ === LENGTH) return undefined
    for (const it of offered) if (!allowed.has(it)) allowed.set(it, random() < 0.7)
    const choices = offered.filter(
      (it) => allowed.get(it) && (length > staysOpenFor || !CLOSES.test(it)),
    )
    return choices[Math.floor(random() * choices.length)]
  }
}

function shrink(begin: () => Trial, failure: Failure): Failure {
  const size = ({ script }: Failure): number => script.join().length
  for (const script of simpler(failure.script)) {
    const found = replay(begin, script)
    if (found && size(found) < size(failure)) return shrink(begin, found)
  }
  return failure
}

function* simpler(script: string[]): Generator<string[]> {
  // Without each call, then without each pair, such as a clone and its drop.
  for (let gap = 0; gap < script.length; gap++) {
    for (let first = 0; first + gap < script.length; first++) {
      yield script.filter((_, at) => at !== first && at !== first + gap)
    }
  }
  // A mishap that plays no part would send the reader the wrong way.
  for (const [at, call] of script.entries()) {
    yield script.with(at, call.replace(/, and .*/, ''))
  }
}

// Tries each feature on one subject, and says what happened.
import { setImmediate } from 'node:timers/promises'
import { loadSubject } from '../subjects/subject.ts'

const subject = await loadSubject(process.argv[2])
const { create, clone, drop, read } = subject
const VALUE = 'the value'

const yesOrNo = (answer: boolean): string => (answer ? 'yes' : 'no')
const owner = (destroy = (): void => {}): unknown => create(VALUE, destroy)

const probes: Record<string, () => string | Promise<string>> = {
  'Each owner has a handle of its own'() {
    const first = owner()
    return yesOrNo(clone(first) !== first)
  },

  'One of two owners drops twice'() {
    let destroyed = false
    const second = clone(owner(() => (destroyed = true)))
    drop(second)
    drop(second)
    return destroyed ? 'destroys the value' : 'ignored'
  },

  'A read after the last drop'() {
    const handle = owner()
    drop(handle)
    const value = read(handle)
    return value === VALUE ? 'gives the dead value' : `gives ${String(value)}`
  },

  'A handle works with `using`'() {
    return yesOrNo(Symbol.dispose in (owner() as object))
  },

  'Its API has weak handles'() {
    return yesOrNo(subject.names().some((name) => /weak|downgrade/i.test(name)))
  },

  async 'A drop can wait for an async destructor'() {
    let closed = false
    await subject.closeAsync(async () => {
      await setImmediate()
      closed = true
    })
    return yesOrNo(closed)
  },

  'A chain of 20,000 is dropped'() {
    let left = 20_000
    const destroy = (next: unknown): void => {
      left -= 1
      if (next) drop(next)
    }
    let head: unknown
    for (let i = 0; i < left; i++) head = create(head, destroy)
    drop(head)
    return left === 0 ? 'destroys all' : 'stops part way'
  },

  'A handle is given to `structuredClone`'() {
    const copy = structuredClone(owner()) as object
    return Object.keys(copy).length === 0 ? 'gives an empty object' : 'copies it'
  },
}

const answers: Record<string, string> = {}
for (const [feature, probe] of Object.entries(probes)) {
  try {
    answers[feature] = await probe()
  } catch (error) {
    answers[feature] = /call stack/.test(String(error)) ? 'overflows the stack' : 'throws'
  }
}
console.log(JSON.stringify(answers))

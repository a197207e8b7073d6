import { checkedHeap } from 'reinventing-rc/heap'
import type * as Snapshot from './my-rc.ts'

type Implementation = Pick<typeof Snapshot, 'MyRc'>

// #region model
/** All that the model knows: how many live handles of each kind there are. */
interface Model {
  s: number
  w: number
}

/** What each call does to the model: `false` if it has no handle to use. */
const rules = {
  clone: ({ s, w }: Model) => s > 0 && { s: s + 1, w },
  drop: ({ s, w }: Model) => s > 0 && { s: s - 1, w },
  downgrade: ({ s, w }: Model) => s > 0 && { s, w: w + 1 },
  upgrade: ({ s, w }: Model) => w > 0 && { s: s > 0 ? s + 1 : 0, w },
  cloneWeak: ({ s, w }: Model) => w > 0 && { s, w: w + 1 },
  dropWeak: ({ s, w }: Model) => w > 0 && { s, w: w - 1 },
}

function predict({ s, w }: Model): string {
  if (s > 0) return `header ${s}/${w + 1}, handles ${s}, destructor runs 0`
  if (w > 0) return `header 0/${w}, handles 0, destructor runs 1`
  return 'header freed, handles 0, destructor runs 1'
}
// #endregion

type Call = keyof typeof rules

/** Runs a script on a real block, and describes the outcome in the words of `predict`. */
function observe({ MyRc }: Implementation, script: Call[]): string {
  using heap = checkedHeap({ sourceLines: false })
  let runs = 0
  const strong = [MyRc.new('file', () => (runs += 1))]
  const weak: Snapshot.MyWeak<string>[] = []
  // The rules allow a call only when its handle is there.
  const calls: Record<Call, () => void> = {
    clone: () => strong.push(strong[0]!.clone()),
    drop: () => strong.shift()!.drop(),
    downgrade: () => weak.push(MyRc.downgrade(strong[0]!)),
    upgrade: () => {
      const rc = weak[0]!.upgrade()
      if (rc) strong.push(rc)
    },
    cloneWeak: () => weak.push(weak[0]!.clone()),
    dropWeak: () => weak.shift()!.drop(),
  }

  try {
    for (const call of script) calls[call]()
    const [block] = heap.blocks()
    const header = block ? `${block.strong}/${block.weak}` : 'freed'
    return `header ${header}, handles ${strong.length}, destructor runs ${runs}`
  } catch (error) {
    return String(error)
  }
}

/** Runs every script of up to `length` calls, shortest first. Returns how many. */
export function testAgainstModel(rc: Implementation, length: number): number {
  const queue = [{ script: [] as Call[], model: { s: 1, w: 0 } }]
  for (const { script, model } of queue) {
    const [expected, actual] = [predict(model), observe(rc, script)]
    if (actual !== expected) {
      const calls = ['new', ...script].join(', ')
      throw new Error(`after ${calls}\n  model: ${expected}\n  MyRc:  ${actual}`)
    }
    if (script.length === length) continue
    for (const call of Object.keys(rules) as Call[]) {
      const next = rules[call](model)
      if (next) queue.push({ script: [...script, call], model: next })
    }
  }
  return queue.length
}

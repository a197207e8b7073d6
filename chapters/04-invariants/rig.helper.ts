import { allocate } from 'reinventing-rc/heap'
import { unbent } from './mutants.fixture.ts'
import { MyRc, MyWeak } from './my-rc.ts'

const owners = { MyRc, MyWeak, rc: MyRc.prototype, weak: MyWeak.prototype }
const { strongCount } = MyRc
const { strongCount: strongCountOfWeak } = MyWeak.prototype

/**
 * Runs `work` on the snapshot with one of its methods bent by `mutant`, or with none.
 *
 * Every method is wrapped in the same way whether it is bent or not, so nothing but behaviour
 * tells two rigs apart.
 */
export async function withRig(mutant, work) {
  const blocks = new WeakMap()
  const methods = Object.entries(owners).flatMap(([prefix, owner]) =>
    Object.entries(Object.getOwnPropertyDescriptors(owner))
      .filter(
        ([key, { value }]) => key !== 'constructor' && typeof value === 'function',
      )
      .map(([key, { value }]) => ({
        name: `${prefix}.${key}`,
        owner,
        key,
        real: value,
      })),
  )
  if (mutant && !methods.some(({ name }) => name === mutant.method)) {
    throw new Error(`The snapshot has no method ${mutant.method}.`)
  }

  for (const { name, owner, key, real } of methods) {
    owner[key] = function (...args) {
      if (name === 'MyRc.new') return newWithKnownBlock(blocks, ...args)
      const handle = typeof owner === 'function' ? args[0] : this
      const block = blocks.get(handle)
      const proceed = () => real.apply(this, args)
      const applies = block && isLive(handle) !== Boolean(mutant?.consumed)
      const { bend } = applies && name === mutant?.method ? mutant : unbent
      const result = bend({ proceed, block, args })
      if (result instanceof MyRc || result instanceof MyWeak) blocks.set(result, block)
      return result
    }
  }
  try {
    return await work({ MyRc, MyWeak })
  } finally {
    for (const { owner, key, real } of methods) owner[key] = real
  }
}

/** A handle keeps its block private, so the rig has to be the one that allocates it. */
function newWithKnownBlock(blocks, value, destroy) {
  const block = Object.assign(allocate(value, destroy), { strong: 1, weak: 1 })
  const rc = new MyRc(block)
  blocks.set(rc, block)
  return rc
}

function isLive(handle) {
  try {
    if (handle instanceof MyRc) strongCount(handle)
    else strongCountOfWeak.call(handle)
    return true
  } catch (error) {
    // A trap means that the handle is live and its block is not.
    return error.code !== 'consumed-handle'
  }
}

// A stage is a build exercise whose answer is the whole of MyRc so far. Each names the one before.
import { describe } from 'vitest'

/** `contract` declares what this stage adds. It must hold for every later stage too. */
export function stage(id, previous, contract) {
  return { id, previous, contract }
}

/** The stage's own tests, and then those of each stage before it. */
export function testStage({ previous, contract }, implementation) {
  contract(implementation)
  inheritTests(previous, implementation)
}

/** The runner counts these apart, and knows them by the name of their group. */
export function inheritTests(stage, implementation) {
  if (!stage) return
  inheritTests(stage.previous, implementation)
  describe(`from ${stage.id}`, () => stage.contract(implementation))
}

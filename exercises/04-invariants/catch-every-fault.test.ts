import { MyRc, MyWeak } from 'reinventing-rc'
import { describe, test } from 'vitest'
import { mutants } from '../../chapters/04-invariants/mutants.fixture.ts'
import { withRig } from '../../chapters/04-invariants/rig.helper.ts'
import { testRc } from './catch-every-fault.ts'

/** A seeded coin, so that the order of the calls gives nothing away. */
let seed = 2024
function toss() {
  seed = (seed * 48271) % 0x7fffffff
  return seed % 2 === 0
}

async function mustAccept(run) {
  try {
    await run()
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error)
    throw new Error(`testRc rejected a correct implementation: ${reason}`, {
      cause: error,
    })
  }
}

async function mustReject(mutant) {
  let accepted = false
  await withRig(mutant, async (implementation) => {
    try {
      await testRc(implementation)
      accepted = true
    } catch {
      // Any error is a rejection, a trap of the heap too.
    }
  })
  if (accepted)
    throw new Error(`This fault slipped through: ${mutant.fault}. ${mutant.clue}`)
}

describe('testRc', () => {
  // The library has no rig around it, so the heap's reports name the learner's own lines.
  test('accepts a correct implementation', () =>
    mustAccept(() => testRc({ MyRc, MyWeak })))

  test.each(mutants.map((mutant) => [mutant.fault, mutant]))(
    'rejects %s',
    async (_, mutant) => {
      // A rejection counts only beside an acceptance, or throwing every time would pass.
      const trials = [
        () => mustAccept(() => withRig(undefined, testRc)),
        () => mustReject(mutant),
      ]
      for (const trial of toss() ? trials : trials.reverse()) await trial()
    },
  )
})

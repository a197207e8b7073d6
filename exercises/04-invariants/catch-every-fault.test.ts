import { MyRc, MyWeak } from 'reinventing-rc'
import { describe, test } from 'vitest'
import { mutants } from '../../chapters/04-invariants/mutants.fixture.ts'
import { withRig } from '../../chapters/04-invariants/rig.helper.ts'
import { testRc } from './catch-every-fault.ts'

const TOSSES = 8
/** Each test calls testRc eleven times. */
const TIME_LIMIT_MS = 25_000

/**
 * Whether each trial has the fault. The first three are fixed, so an honest answer always
 * fails in the same place. The rest have no seed, so there is no order to learn.
 */
function trials() {
  const coins = crypto.getRandomValues(new Uint8Array(TOSSES))
  return [false, true, false, ...Array.from(coins, (coin) => coin < 128)]
}

/** Any error is a rejection, a trap of the heap too. */
async function rejectionOf(implementation) {
  try {
    await testRc(implementation)
    return undefined
  } catch (error) {
    return { error }
  }
}

function mustAccept(rejection) {
  if (!rejection) return
  const { error } = rejection
  const reason = error instanceof Error ? error.message : String(error)
  throw new Error(`testRc rejected a correct implementation: ${reason}`, {
    cause: error,
  })
}

function mustReject(rejection, { fault, clue }) {
  if (!rejection) throw new Error(`This fault slipped through: ${fault}. ${clue}`)
}

describe('testRc', () => {
  // The library has no rig around it, so the heap's reports name the learner's own lines.
  test('accepts a correct implementation', async () =>
    mustAccept(await rejectionOf({ MyRc, MyWeak })))

  test.each(mutants.map((mutant) => [mutant.fault, mutant]))(
    'rejects %s',
    async (_, mutant) => {
      for (const isFaulty of trials()) {
        // One call for both kinds, or the stack would tell testRc which this is.
        const rejection = await withRig(isFaulty ? mutant : undefined, rejectionOf)
        if (isFaulty) mustReject(rejection, mutant)
        else mustAccept(rejection)
      }
    },
    TIME_LIMIT_MS,
  )
})

// vitest's own matchers, without its runner.
import {
  ASYMMETRIC_MATCHERS_OBJECT,
  customMatchers,
  GLOBAL_EXPECT,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  setState,
  type ExpectStatic,
} from '@vitest/expect'
import * as chai from 'chai'
import { keepDiff } from './failure.ts'
import { NextToWrite } from './implementation.ts'
import { overflowIn } from './overflow.ts'
import { inOrderThrown } from './suppressed.ts'

chai.use(JestExtend)
chai.use(JestChaiExpect)
chai.use(JestAsymmetricMatchers)
chai.config.truncateThreshold = 80

export const expect = Object.assign(
  (value: unknown, message?: string) => chai.expect(value, message),
  chai.expect,
  Reflect.get(globalThis, ASYMMETRIC_MATCHERS_OBJECT),
  {
    unreachable: (message = 'expected this line not to be reached') => chai.assert.fail(message),
  },
) as ExpectStatic

// The matchers keep their state under this global. Under real vitest it is already taken.
if (!(GLOBAL_EXPECT in globalThis)) Reflect.set(globalThis, GLOBAL_EXPECT, expect)
setState({ assertionCalls: 0 }, expect)
Reflect.apply(expect.extend, chai.expect, [expect, customMatchers])

type Matcher = (this: object, ...args: unknown[]) => unknown

const matchers = chai.Assertion.prototype as unknown as Record<string, Matcher>
for (const name of Object.getOwnPropertyNames(matchers).filter((it) => /^to[A-Z]/.test(it))) {
  matchers[name] = watched(matchers[name]!, name.startsWith('toThrow'))
}

/** Looks at what goes wrong in a matcher while it is still there to see. */
function watched(matcher: Matcher, catches: boolean): Matcher {
  return function (...args) {
    // An overflow or a missing member is never the error that a test was hoping for.
    let mishap: Error | undefined
    const subject: unknown = chai.util.flag(this, 'object')
    if (catches && typeof subject === 'function') {
      chai.util.flag(this, 'object', () => {
        try {
          return subject()
        } catch (error) {
          mishap = overflowIn(error) ?? inOrderThrown(error).find((it) => it instanceof NextToWrite)
          throw error
        }
      })
    }
    try {
      const result = matcher.apply(this, args)
      if (!mishap) return result
    } catch (error) {
      if (error instanceof Error) keepDiff(error)
      if (!mishap) throw error
    }
    throw mishap
  }
}

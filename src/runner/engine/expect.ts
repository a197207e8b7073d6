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

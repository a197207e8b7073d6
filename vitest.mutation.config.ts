// The tests that Stryker runs against each mutant. A run stops at its first failure.
import { defineConfig } from 'vitest/config'
import { startingWith } from './tests/sequencer.ts'
import base from './vitest.config.ts'

const quick = /^(?!.*\/(deep-chains|groups|hostile|random-graphs|retention)\.test\.ts$)/

export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: ['src/{my-rc,heap,collect,adopt,tracing}/*.test.ts'],
    // These read the source, and would judge Stryker's switches in it.
    exclude: ['**/{bundle,types}.test.ts'],
    // These take seconds for each mutant.
    testNamePattern: /^(?!.*(million|crowded heap|of 20,000|huge cycle))/,
    isolate: false,
    sequence: { sequencer: startingWith(quick) },
  },
})

// The tests that Stryker runs against each mutant. A run stops at its first failure.
import { defineConfig } from 'vitest/config'
import { startingWith } from './tests/sequencer.ts'
import { common } from './vitest.config.ts'

const quick = /^(?!.*\/(contracts|deep-chains|groups|retention|leak-watcher)\.test\.ts$)/

export default defineConfig({
  ...common,
  test: {
    ...common.test,
    include: ['src/{my-rc,heap,collect,adopt,tracing}/*.test.ts'],
    exclude: [
      // These read the source, and would judge Stryker's switches in it.
      '**/{bundle,types}.test.ts',
      // These take seconds for each mutant.
      '**/{hostile,random-graphs}.test.ts',
    ],
    tags: [{ name: 'huge', skip: true }],
    setupFiles: 'tests/skip-long-chains.ts',
    isolate: false,
    sequence: { sequencer: startingWith(quick) },
  },
})

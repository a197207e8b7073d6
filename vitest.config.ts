import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { startingWith } from './tests/sequencer.ts'

const src = fileURLToPath(new URL('src', import.meta.url))

/** Vitest starts with the largest files. These are small, and would be left to run alone at the end. */
const slow = /\/tests\/(site\/(crawl|exercises|light)|book\/chapters|exercises)\.test\.ts$/

export default defineConfig({
  resolve: {
    alias: [
      { find: /^reinventing-rc$/, replacement: `${src}/my-rc/index.ts` },
      { find: /^reinventing-rc\/(\w+)$/, replacement: `${src}/$1/index.ts` },
      { find: /^typescript$/, replacement: `${src}/../tests/required-typescript.ts` },
    ],
  },
  test: {
    // The graded tests in exercises/ fail on their starters by design. The grader runs them.
    include: ['{src,chapters,scripts,tests}/**/*.test.ts', 'docs/.vitepress/**/*.test.ts'],
    // The default leaves one core free, which on a small CI machine is half of them.
    maxWorkers: '100%',
    sequence: { sequencer: startingWith(slow) },
    tags: [{ name: 'huge', description: 'Takes seconds, so the mutation test leaves it out' }],
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
})

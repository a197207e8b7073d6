import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const src = fileURLToPath(new URL('src', import.meta.url))

export default defineConfig({
  resolve: {
    alias: [
      { find: /^reinventing-rc$/, replacement: `${src}/my-rc/index.ts` },
      { find: /^reinventing-rc\/(\w+)$/, replacement: `${src}/$1/index.ts` },
    ],
  },
  test: {
    // The graded tests in exercises/ fail on their starters by design. The grader runs them.
    include: ['{src,chapters,scripts,tests}/**/*.test.ts', 'docs/.vitepress/**/*.test.ts'],
    // The default leaves one core free, which on a small CI machine is half of them.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
})

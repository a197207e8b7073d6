// The graded tests on their starters, where they fail. tests/vitest-agrees.test.ts reads the results.
import { mergeConfig } from 'vitest/config'
import { common, graded } from './vitest.config.ts'

export default mergeConfig(common, { test: { include: [graded] } })

// One chapter alone: npm run test:long -- tests/book/chapters.test.ts -t 03-weak
import { describe, test } from 'vitest'
import { chapterFolders } from '../../src/catalogue/catalogue.ts'
import { hasRustc } from '../../src/site/book/rustc.ts'
import { chapterChecks } from './chapter-checks.ts'

const rustc = hasRustc()

for (const folder of chapterFolders()) {
  const checks = await chapterChecks(folder)
  describe(folder, () => {
    for (const { name, run, needsRustc } of checks) test.skipIf(needsRustc && !rustc)(name, run)
  })
}

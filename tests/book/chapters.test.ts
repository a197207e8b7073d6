// One chapter alone: npm run test:long -- tests/book/chapters.test.ts -t 03-weak
import { describe, test } from 'vitest'
import { chapterFolders } from '../../src/catalogue/catalogue.ts'
import { hasTools } from '../../src/site/book/rust-tools.ts'
import { chapterChecks } from './chapter-checks.ts'

for (const folder of chapterFolders()) {
  const checks = await chapterChecks(folder)
  describe(folder, () => {
    for (const { name, run, needs = [] } of checks) test.skipIf(!hasTools(...needs))(name, run)
  })
}

import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { listChapters } from '../catalogue/catalogue.ts'
import { packageRoot } from '../catalogue/package-root.ts'
import { PLAYBOOK } from './report.ts'

const entries = listChapters().flatMap(({ number, folder }) =>
  Object.values(PLAYBOOK)
    .filter(({ chapter }) => chapter === number)
    .map(({ title }) => [title, folder]),
)

test.each(entries)('reports point to "%s", which the playbook of %s has', (title, folder) => {
  const playbook = readFileSync(join(packageRoot, 'chapters', folder, 'playbook.md'), 'utf8')
  expect(playbook.split('\n')).toContain(`## ${title}`)
})

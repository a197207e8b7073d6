import { describe, expect, test } from 'vitest'
import { listExercises } from '../../src/catalogue/catalogue.ts'
import { readText } from '../../src/catalogue/files.ts'
import { packageVersion } from '../../src/catalogue/package-root.ts'

const guide = readText('docs/appendix/workshop.md')
const exercises = listExercises()
const exerciseLinks = (text) => [...text.matchAll(/\[`([a-z-]+)`\]\(\.\.\/\.\.\/(.+?)\)/g)]

describe.each(['Half a day', 'A full day'])('the plan "%s"', (title) => {
  const plan = guide.split(`### ${title}\n`)[1].split('\n#')[0]
  const rows = [...plan.matchAll(/^\| (\d\d:\d\d) +\| (\d+) +\|(.+)$/gm)]

  test('sets an exercise only after its chapter is presented', () => {
    let soFar = ''
    for (const [row] of rows) {
      soFar += row
      for (const [, id] of exerciseLinks(row)) {
        expect(soFar, id).toContain(`${exercises.find((it) => it.id === id)?.chapter}/index.md`)
      }
    }
    expect(exerciseLinks(soFar)).not.toEqual([])
  })
})

test('every id in the guide is an exercise, and links to its own page', () => {
  const pages = new Map(exercises.map(({ id, pagePath }) => [id, pagePath]))
  const links = exerciseLinks(guide)
  expect(links).not.toEqual([])
  for (const [, id, page] of links) expect(page, id).toBe(pages.get(id))
})

test.each([
  ['docs/appendix/workshop.md', ['reinventing-rc']],
  ['docs/install.md', ['reinventing-rc', 'my-rc']],
])('%s names the real tarballs', (page, packages) => {
  expect(new Set(readText(page).match(/[\w.-]+\.tgz/g))).toEqual(
    new Set(packages.map((name) => `${name}-${packageVersion}.tgz`)),
  )
})

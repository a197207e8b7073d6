// The real book, as built. CI builds it just before the tests; a stale build is redone here.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { parse } from 'node-html-parser'
import { beforeAll, expect, test } from 'vitest'
import { bookFiles } from '../../docs/.vitepress/assets/files.ts'
import { isFresh, sourceFiles } from '../../docs/.vitepress/pages/freshness.ts'
import { readApi, withMembers } from '../../src/site/book/api.ts'
import { loadQuiz } from '../../src/site/book/quiz.ts'
import { listExercises } from '../../src/catalogue/catalogue.ts'
import { packageRoot } from '../../src/catalogue/package-root.ts'
import { inChromium, patiently, phone } from './browser.ts'
import { buildTimeout, builtBook } from '../../scripts/site/build-site.ts'

const outDir = join(packageRoot, 'docs/.vitepress/dist')
const exercises = listExercises()
const urlOf = ({ pagePath }) => `/${pagePath.replace(/\.md$/, '.html')}`

beforeAll(() => builtBook(), buildTimeout)

test('a build is not redone while its sources stay as they are', () => {
  expect(isFresh(outDir)).toBe(true)
})

test('a change to any file that the browser runs, graded tests too, makes a build stale', () => {
  const watched = sourceFiles()
  expect(watched).toContain(exercises[0].testPath)
  expect(Object.keys(bookFiles()).filter((file) => !watched.includes(file))).toEqual([])
  expect(watched).not.toContain('chapters/01-layout/my-rc.test.ts')
})

test('the search index has the task of every exercise, and no hint or solution', async () => {
  const chunks = join(outDir, 'assets/chunks')
  const chunk = readdirSync(chunks).find((name) => name.startsWith('@localSearchIndex'))
  const index = JSON.parse((await import(pathToFileURL(join(chunks, chunk)).href)).default)
  const wordsOf = (text) => new Set(text.toLowerCase().match(/[a-z]{4,}/g))

  for (const exercise of exercises) {
    const sections = Object.keys(index.documentIds).filter((key) =>
      index.documentIds[key].startsWith(urlOf(exercise)),
    )
    const indexed = index.index
      .filter(([, fields]) => Object.values(fields).some((ids) => sections.some((id) => id in ids)))
      .map(([term]) => term)
    const open = wordsOf(`${exercise.title} ${exercise.task}`)
    const spoilers = [...wordsOf([...exercise.hints, exercise.explanation].join(' '))].filter(
      (word) => !open.has(word),
    )

    expect(
      indexed.some((term) => open.has(term)),
      exercise.id,
    ).toBe(true)
    expect(spoilers, exercise.id).not.toEqual([])
    // The index keeps the names of HTML's entities as words.
    const leaked = spoilers.filter((word) => word !== 'quot' && indexed.includes(word))
    expect(leaked, exercise.id).toEqual([])
  }
})

test('every exercise page keeps its hints and solution folded', () => {
  for (const exercise of exercises) {
    const html = parse(readFileSync(join(outDir, urlOf(exercise)), 'utf8'))
    expect(html.querySelectorAll('details.hint:not([open])')).toHaveLength(exercise.hints.length)
    expect(html.querySelectorAll('details.solution:not([open])')).toHaveLength(1)
  }
})

test('the API reference has an anchor for every public item, and shows every example', () => {
  const html = parse(readFileSync(join(outDir, 'appendix/api.html'), 'utf8'))
  const ids = html.querySelectorAll('.api [id]').map(({ id }) => id)
  const items = withMembers(readApi().flatMap((entry) => entry.items))
  expect(ids).toEqual(expect.arrayContaining(items.map(({ anchor }) => anchor)))
  expect(html.querySelectorAll('.api figure')).toHaveLength(
    items.flatMap(({ examples }) => examples).length,
  )
})

test('every playbook entry can be looked up by its symptom', () => {
  const html = parse(readFileSync(join(outDir, 'playbook.html'), 'utf8'))
  const links = (selector) => new Set(html.querySelectorAll(selector).map((a) => a.attrs.href))
  expect(links('.symptoms a')).toEqual(links('.link-list a'))
  const doubleFree = html.querySelectorAll('.sign').find(({ text }) => /double free/.test(text))
  expect(doubleFree.nextElementSibling.text).toContain('Double free on the last weak handle')
})

inChromium('in Chromium', ({ open }) => {
  const chapter = '/chapters/01-layout/'

  test('pointing at a name shows its type, and Escape hides it', async () => {
    const page = await open('/')
    await page.locator('[data-hover]').getByText('weak', { exact: true }).first().hover()
    expect(await page.getByRole('tooltip').textContent()).toBe('const weak: MyWeak<string>')
    await page.keyboard.press('Escape')
    expect(await page.getByRole('tooltip').count()).toBe(0)
  })

  test('a tap shows a type, on the screen even at its edge', async () => {
    const page = await open('/', phone)
    await page.locator('[data-hover]').getByText('downgrade').tap()
    const popup = page.getByRole('tooltip')
    await expect.poll(() => popup.getAttribute('style'), patiently).toContain('left')
    const { x, width } = await popup.boundingBox()
    expect(x).toBeGreaterThanOrEqual(0)
    expect(x + width).toBeLessThanOrEqual(phone.viewport.width)
  })

  test('types and code are there on a page reached by a link', async () => {
    const page = await open('/')
    await page.locator(`.link-list a[href="${chapter}"]`).click()
    await page.locator('figure.code [data-hover]').first().hover()
    expect(await page.getByRole('tooltip').textContent()).not.toBe('')
  })

  test('the stepper steps by button and by key', async () => {
    const page = await open('/')
    const stepper = page.getByRole('group', { name: 'Heap stepper' })
    const description = stepper.locator('[aria-live]')
    const first = await description.textContent()

    await stepper.getByRole('button', { name: /next/i }).click()
    expect(await description.textContent()).not.toBe(first)
    await page.keyboard.press('ArrowLeft')
    expect(await description.textContent()).toBe(first)
  })

  test('a quiz explains every option once it is answered, and can be tried again', async () => {
    const [{ options }] = await loadQuiz('01-layout')
    const page = await open(chapter)
    const question = page.locator('.quiz-question').first()
    const explanations = question.locator('.explanation:visible')
    const check = async () => {
      await question.getByRole('button', { name: 'Check' }).click()
      return question.getByRole('status').textContent()
    }
    const choose = (correct) =>
      question
        .getByRole('radio')
        .nth(options.findIndex((option) => option.correct === correct))
        .check()

    expect(await check()).toBe('Choose an answer first.')
    await choose(false)
    expect(await explanations.count()).toBe(0)
    expect(await check()).toContain('Not quite')
    expect(await explanations.count()).toBe(options.length)

    await question.getByRole('button', { name: 'Try again' }).click()
    expect(await explanations.count()).toBe(0)
    await choose(true)
    expect(await check()).toBe('Right.')
  })

  test('hints come one at a time', async () => {
    const page = await open(urlOf(exercises[0]))
    const offered = page.locator('.hint > summary:visible')
    expect(await offered.count()).toBe(1)
    await offered.click()
    expect(await offered.count()).toBe(2)
    expect(await page.locator('.hint[open]').count()).toBe(1)
  })

  test('the search finds an exercise by its title', async () => {
    const page = await open('/')
    await page.getByRole('button', { name: 'Search' }).click()
    await page.getByRole('searchbox').fill(exercises[0].title.replaceAll('`', ''))
    const results = page.locator(`a.result[href^="${urlOf(exercises[0])}"]`)
    await expect.poll(() => results.count(), patiently).toBeGreaterThan(0)
  })

  test('the search finds a member of the library', async () => {
    const page = await open('/')
    await page.getByRole('button', { name: 'Search' }).click()
    await page.getByRole('searchbox').fill('incrementStrongCount')
    const result = page.locator('a.result[href="/appendix/api.html#MyRc.incrementStrongCount"]')
    await expect.poll(() => result.count(), patiently).toBe(1)
  })

  test.each([1280, 1440])('88 columns of code fit a window of %i px', async (width) => {
    const page = await open(chapter, { viewport: { width, height: 800 } })
    const overflow = await page.evaluate(async () => {
      await document.fonts.ready
      const code = document.querySelector('figure.code pre')
      code.querySelector('.line').textContent = 'x'.repeat(88)
      return code.scrollWidth - code.clientWidth
    })
    expect(overflow).toBe(0)
  })
})

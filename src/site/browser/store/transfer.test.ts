import { expect, test } from 'vitest'
import { standingOf, WORK_PREFIX } from './standing.ts'
import { MemoryStorage, pass, reset, tabOn, textsOf, type } from './store.helper.ts'
import type { Store } from './store.ts'
import { exportText, importFile } from './transfer.ts'
import { noWork, PLAYGROUND } from './work.ts'

async function importInto(store: Store, content: BlobPart): Promise<string> {
  return importFile(store, new File([content], 'mine.json'), [])
}

function fileWith(fields: object): string {
  return JSON.stringify({ format: 'reinventing-rc progress', version: 1, work: {}, ...fields })
}

test('an empty browser gets all that was exported, and a second import changes nothing', async () => {
  const home = tabOn()
  type(home, 'a', 'first try')
  reset(home, 'a')
  pass(home, 'a', 'café 🦀')
  home.update('b', (work) => ({ ...work, hintsShown: 2 }))
  type(home, PLAYGROUND, '')

  const away = tabOn()
  expect(await importInto(away, exportText(home))).toBe(
    'Imported your work on 2 exercises and the playground.',
  )
  expect(JSON.parse(exportText(away))).toEqual(JSON.parse(exportText(home)))
  expect(await importInto(away, exportText(home))).toBe(
    'All the work in that file is already here.',
  )
})

test('where both have an answer, the one here stays and the other is kept', async () => {
  const [home, away] = [tabOn(), tabOn()]
  pass(home, 'a', 'theirs')
  type(away, 'a', 'ours')

  expect(await importInto(away, exportText(home))).toContain('You already had other text for “a”.')
  expect(textsOf(away.read('a'))).toEqual(['ours', 'theirs'])
  expect(away.read('a').earlier[0]?.passed).toBe(true)
  expect(standingOf(away.read('a'))).toBe('started')
  expect(await importInto(away, exportText(home))).toContain('already here')
})

test('an export holds what could not be saved or read', async () => {
  const storage = new MemoryStorage()
  storage.setItem(`${WORK_PREFIX}newer`, '{"version":3}')
  storage.quota = 0
  const [home, away] = [tabOn(storage), tabOn()]
  type(home, 'a', 'unsaved')

  await importInto(away, exportText(home))
  expect(away.read('a').draft).toBe('unsaved')
  expect(away.shelf.unreadable()).toEqual([{ id: 'newer', text: '{"version":3}' }])
})

test('one damaged record does not stop the others, or touch the work here', async () => {
  const tab = tabOn()
  type(tab, 'a', 'ours')
  const report = await importInto(tab, fileWith({ work: { a: 7, b: { ...noWork, draft: 'b' } } }))

  expect(report).toMatch(/^Imported your work on 1 exercise\. .* “a” is damaged/)
  expect([tab.read('a').draft, tab.read('b').draft]).toEqual(['ours', 'b'])
})

test('a file that an editor saved as UTF-16 is read', async () => {
  const tab = tabOn()
  const text = `\ufeff${fileWith({ work: { a: { ...noWork, draft: 'é' } } })}`
  await importInto(tab, Buffer.from(text, 'utf16le'))
  expect(tab.read('a').draft).toBe('é')
})

test('a file with no work says so', async () => {
  expect(await importInto(tabOn(), exportText(tabOn()))).toBe('That file holds no work.')
})

const work = { a: { ...noWork, draft: 'a' } }

test.each([
  ['is empty', ' \n'],
  ['is not a progress file', 'PK\u0003\u0004'],
  ['is not a progress file', '{"version":1,"exercises":{}}'],
  ['is damaged: it is not valid JSON', fileWith({ work }).slice(0, -9)],
  ['is from a newer release of the book (format 3; this one reads 2)', fileWith({ version: 3 })],
  ['is damaged: its "version"', fileWith({ work, version: '1' })],
  ['is damaged: its "work"', fileWith({ work: [] })],
  ['is damaged: its "unreadable"', fileWith({ work, unreadable: [1] })],
])('a file that %s is refused whole', async (cause, text) => {
  const storage = new MemoryStorage()
  await expect(importInto(tabOn(storage), text)).rejects.toThrow(`mine.json ${cause}`)
  expect(storage.length).toBe(0)
})

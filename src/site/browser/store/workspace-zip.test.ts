import { createHash } from 'node:crypto'
import { strFromU8, unzipSync } from 'fflate'
import { expect, onTestFinished, test, vi } from 'vitest'
import { pass, reset, tabOn, type } from './store.helper.ts'
import type { Store } from './store.ts'
import { workspaceZip } from './workspace-zip.ts'

async function unpacked(store: Store): Promise<(path: string) => string | undefined> {
  const zip = await workspaceZip({
    exercises: ['a', 'b', 'c'].map((id) => ({ id, chapter: '01-layout', starterPath: id })),
    read: (id) => store.read(id),
    bookFiles: { a: 'starter a', b: 'starter b', c: 'starter c' },
    typeFiles: {},
  })
  const files = unzipSync(zip)
  return (path) => {
    const bytes = files[`rc-answers/${path}`]
    return bytes && strFromU8(bytes)
  }
}

test('it holds each draft or else the starter, with earlier versions as backups', async () => {
  const tab = tabOn()
  for (const text of ['oldest', 'older']) {
    type(tab, 'a', text)
    reset(tab, 'a')
  }
  type(tab, 'a', 'café 🦀')
  type(tab, 'b', '')

  const file = await unpacked(tab)
  expect(['a', 'b', 'c'].map((id) => file(`01-layout/${id}.ts`))).toEqual([
    'café 🦀',
    '',
    'starter c',
  ])
  const backups = [1, 2, 3].map((number) => file(`.reinventing-rc/backups/a.${number}.ts`))
  expect(backups).toEqual(['oldest', 'older', undefined])
})

test('it holds verdicts and hints, and no verdict where the page cannot hash', async () => {
  const tab = tabOn()
  pass(tab, 'a', 'café')
  tab.update('a', (work) => ({ ...work, hintsShown: 2 }))
  const progress = async (): Promise<unknown> =>
    JSON.parse((await unpacked(tab))('.reinventing-rc/progress.json') ?? '')

  const hash = createHash('sha256').update('café').digest('hex')
  const a = { status: 'passed', hash, hintsShown: 2 }
  expect(await progress()).toEqual({ version: 1, current: 'b', exercises: { a } })

  vi.stubGlobal('crypto', {})
  onTestFinished(() => void vi.unstubAllGlobals())
  expect(await progress()).toEqual({
    version: 1,
    current: 'b',
    exercises: { a: { hintsShown: 2 } },
  })
})

import { createHash } from 'node:crypto'
import { strFromU8, unzipSync } from 'fflate'
import { expect, onTestFinished, test, vi } from 'vitest'
import { withReach } from './own-file.ts'
import { pass, reset, tabOn, type } from './store.helper.ts'
import type { Store } from './store.ts'
import { OWN } from './work.ts'
import { workspaceZip } from './workspace-zip.ts'

async function unpacked(
  store: Store,
  stages: string[] = [],
): Promise<(path: string) => string | undefined> {
  const zip = await workspaceZip({
    exercises: ['a', 'b', 'c'].map((id) => ({
      id,
      chapter: '01-layout',
      starterPath: id,
      isStage: stages.includes(id),
    })),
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

test('the own way gives an own workspace, with its passes and any guided work', async () => {
  const tab = tabOn()
  type(tab, 'a', 'guided')
  type(tab, OWN, 'first')
  reset(tab, OWN)
  type(tab, OWN, 'edited')
  tab.update(OWN, (work) => withReach({ ...work, way: 'own' }, 'good', ['a']))

  const file = await unpacked(tab, ['a', 'b'])
  const texts = {
    'my-rc.ts': 'edited',
    '01-layout/a.ts': 'guided',
    '01-layout/b.ts': undefined,
    '01-layout/c.ts': 'starter c',
    '.reinventing-rc/passed/a.ts': 'good',
    '.reinventing-rc/passed/b.ts': undefined,
    '.reinventing-rc/backups/my-rc.1.ts': 'first',
  }
  for (const [path, text] of Object.entries(texts)) expect(file(path), path).toBe(text)
  expect(JSON.parse(file('.reinventing-rc/workspace.json'))).toEqual({ version: 2, way: 'own' })
  expect(JSON.parse(file('.reinventing-rc/progress.json')).exercises).toEqual({
    'own:a': { status: 'passed', hash: createHash('sha256').update('good').digest('hex') },
  })

  tab.update(OWN, (work) => ({ ...work, way: 'guided' }))
  const guided = await unpacked(tab, ['a', 'b'])
  expect(['my-rc.ts', '01-layout/b.ts'].map(guided)).toEqual(['edited', 'starter b'])
})

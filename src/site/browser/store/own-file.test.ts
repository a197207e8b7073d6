import { expect, test } from 'vitest'
import { OWN_STARTER } from '../../../runner/workspace/layout.ts'
import { withOurs } from './changes.ts'
import { overviewOf } from './overview.ts'
import { lastPass, ownFile, withPass, withReach } from './own-file.ts'
import { parseWork } from './parse-work.ts'
import { standings, wayOf } from './standing.ts'
import { reset, tabOn, textsOf, type } from './store.helper.ts'
import { exportText, importFile } from './transfer.ts'
import { noWork, OWN } from './work.ts'

const stages = ['a', 'b', 'c']
const reader = (tab) => (id) => tab.read(id)
const marks = (tab) => stages.map(standings(reader(tab), stages))
const way = (tab) => wayOf(reader(tab), stages)
const carry = (from, to) => importFile(to, new File([exportText(from)], 'mine.json'), stages)

function reach(tab, text, count) {
  type(tab, OWN, text)
  tab.update(OWN, (work) => withReach({ ...work, way: 'own' }, text, stages.slice(0, count)))
  return tab
}

test('hints and other exercises leave a reader on the own way, and guided work does not', () => {
  const tab = tabOn()
  type(tab, 'no-stage', 'text')
  tab.update('a', (work) => ({ ...work, hintsShown: 1 }))
  expect(way(tab)).toBe('own')
  expect(ownFile(reader(tab))).toEqual({ source: OWN_STARTER })
  type(tab, 'b', 'guided')
  reset(tab, 'b')
  expect(way(tab)).toBe('guided')
})

test('an edit costs no progress until a run shows that it broke something', () => {
  const tab = reach(tabOn(), 'good', 2)
  expect(ownFile(reader(tab))).toEqual({ source: 'good', passes: 'b', reached: 'b' })
  type(tab, OWN, 'edited')
  expect(ownFile(reader(tab))).toEqual({ source: 'edited', reached: 'b' })
  tab.update(OWN, (work) => withPass(work, 'edited', ['a']))
  expect(marks(tab)).toEqual(['passed', 'passed', undefined])

  reach(tab, 'edited', 1)
  expect(marks(tab)).toEqual(['passed', 'started', undefined])
  const exercises = stages.map((id) => ({ id, isStage: true }))
  expect(overviewOf(exercises, reader(tab))).toMatchObject({ passed: 1, started: 1 })
})

test('the last text to pass each stage is kept, and no other', () => {
  const tab = tabOn()
  const kept = () => tab.read(OWN).passes.map(({ source }) => source)
  for (const [text, count] of Object.entries({ one: 1, three: 3, two: 2, none: 0 })) {
    reach(tab, text, count)
  }
  expect(stages.map((id) => lastPass(tab.read(OWN), id).source)).toEqual(['two', 'two', 'three'])
  expect(kept()).toEqual(['two', 'three'])
  reach(tab, 'mended', 3)
  expect(kept()).toEqual(['mended'])
})

test("catching up keeps the present text, and the reader's last pass", () => {
  const tab = reach(tabOn(), 'good', 1)
  type(tab, OWN, 'stuck')
  tab.update(OWN, (work) => withOurs(work, 'ours', 'Before catching up'))
  reach(tab, 'ours', 2)
  expect(textsOf(tab.read(OWN))).toEqual(['ours', 'stuck', 'good'])
})

test('an export carries the file, its passes and the way', async () => {
  const [home, away] = [reach(reach(tabOn(), 'far', 3), 'near', 1), tabOn()]
  type(home, 'a', 'guided')
  expect(await carry(home, away)).toBe('Imported your work on 1 exercise and my-rc.ts.')
  expect(JSON.parse(exportText(away))).toEqual(JSON.parse(exportText(home)))
  expect(marks(away)).toEqual(['passed', 'started', 'started'])
  expect(await carry(home, away)).toContain('already here')
})

test('an import sets the way only for a reader who has not begun', async () => {
  const [own, guided, fresh] = [reach(tabOn(), 'own', 1), tabOn(), tabOn()]
  type(guided, 'a', 'guided')
  await carry(guided, fresh)
  await carry(guided, own)
  await carry(own, guided)
  expect([fresh, own, guided].map(way)).toEqual(['guided', 'own', 'guided'])
  expect(guided.read(OWN).draft).toBe('own')
})

test('where both have passes, an import loses neither text and credits no stage', async () => {
  const [home, away] = [reach(tabOn(), 'theirs', 3), reach(tabOn(), 'ours', 1)]
  type(away, OWN, 'edited')
  await carry(home, away)
  const work = away.read(OWN)
  const texts = [...textsOf(work), ...work.passes.map(({ source }) => source)]
  expect(new Set(texts)).toEqual(new Set(['edited', 'ours', 'theirs']))
  expect(work.reached).toEqual(['a'])
})

test.each([{ way: 'mine' }, { stage: 1 }, { reached: 'a' }, { passes: [{ source: '', at: 1 }] }])(
  'a record with %j is damaged',
  (fields) => expect(parseWork(JSON.stringify({ ...noWork, ...fields }))).toBe('damaged'),
)

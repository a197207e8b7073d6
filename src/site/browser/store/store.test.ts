import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { VERSIONS_KEPT, withVerdict } from './changes.ts'
import { standingOf, WORK_PREFIX } from './standing.ts'
import { MemoryStorage, pass, reset, tabOn, textsOf, type } from './store.helper.ts'
import { Store } from './store.ts'
import { noWork } from './work.ts'

describe('one tab', () => {
  test('a draft is there after a reload, and the keys of other sites are left alone', () => {
    const storage = new MemoryStorage()
    storage.setItem('theme', 'dark')
    type(tabOn(storage), 'a', 'mine')

    expect(tabOn(storage).read('a').draft).toBe('mine')
    expect(tabOn(storage).ids()).toEqual(['a'])
    expect(storage.getItem('theme')).toBe('dark')
  })

  test('an emptied editor is a draft, not the starter', () => {
    const storage = new MemoryStorage()
    type(tabOn(storage), 'a', '')
    expect(tabOn(storage).read('a').draft).toBe('')
  })

  test('a pass counts only for the text that earned it, which further edits keep', () => {
    const tab = tabOn()
    pass(tab, 'a', 'right')
    expect(standingOf(tab.read('a'))).toBe('passed')

    type(tab, 'a', 'right?')
    expect(standingOf(tab.read('a'))).toBe('started')
    expect(tab.read('a').earlier).toMatchObject([{ source: 'right', passed: true }])

    type(tab, 'a', 'right')
    expect(standingOf(tab.read('a'))).toBe('passed')
  })

  test('a text that passes after the reader has typed on is kept', () => {
    const tab = tabOn()
    type(tab, 'a', 'right, and more')
    tab.update('a', (work) => withVerdict(work, 'passed', 'right'))
    expect(textsOf(tab.read('a'))).toEqual(['right, and more', 'right'])
  })

  test('idle resets push out neither a long answer nor the last one to pass', () => {
    const tab = tabOn()
    pass(tab, 'a', 'ok')
    type(tab, 'a', 'the work of a whole evening')
    reset(tab, 'a')
    for (let count = 0; count < 3 * VERSIONS_KEPT; count++) {
      type(tab, 'a', `idle ${count}`)
      reset(tab, 'a')
    }

    const [, ...kept] = textsOf(tab.read('a'))
    expect(kept).toHaveLength(VERSIONS_KEPT)
    expect(kept[0]).toBe(`idle ${3 * VERSIONS_KEPT - 1}`)
    expect(kept.slice(-2)).toEqual(['the work of a whole evening', 'ok'])
  })
})

describe('two tabs', () => {
  test('taking turns is no conflict', () => {
    const storage = new MemoryStorage()
    const tabs = [tabOn(storage), tabOn(storage)]
    for (const text of ['1', '2']) for (const [n, tab] of tabs.entries()) type(tab, 'a', text + n)

    for (const tab of tabs) {
      expect(textsOf(tab.read('a'))).toEqual(['21'])
      expect(tab.notices(['a'])).toEqual([])
    }
  })

  test('an edit to text that is out of date keeps the newer text, and both tabs say so', () => {
    const storage = new MemoryStorage()
    const [left, right] = [tabOn(storage), tabOn(storage)]
    type(left, 'a', 'left')
    right.edit('a', undefined, 'right')

    for (const tab of [left, right]) {
      expect(textsOf(tab.read('a'))).toEqual(['right', 'left'])
      expect(tab.notices(['a'])).toEqual([{ kind: 'conflict', id: 'a' }])
      tab.dismissConflict('a')
      tab.refresh()
      expect(tab.notices(['a'])).toEqual([])
    }
  })

  test('a tab is told that its text gave way, even after the other tab has saved on top', () => {
    const storage = new MemoryStorage()
    const [left, right] = [tabOn(storage), tabOn(storage)]
    type(left, 'a', 'left')
    right.update('a', (work) => ({ ...work, hintsShown: 1 }))
    left.refresh()
    right.edit('a', undefined, 'right')
    left.refresh()
    expect(left.notices(['a'])).toEqual([{ kind: 'conflict', id: 'a' }])
  })

  // As in a browser, each tab writes to its own copy, and the last write later reaches them all.
  test('tabs that save before they hear of each other agree in the end, and lose no text', () => {
    const bursts = fc.array(fc.array(fc.nat(2), { minLength: 1, maxLength: 5 }), { maxLength: 4 })
    fc.assert(
      fc.property(bursts, (rounds) => {
        const copies = [0, 1, 2].map(() => new MemoryStorage())
        const tabs = copies.map(tabOn)
        const spread = (from: number): void => {
          for (const copy of copies) copy.items = new Map(copies[from]!.items)
        }
        for (const [round, typists] of rounds.entries()) {
          const lastTexts = new Map<number, string>()
          for (const [key, typist] of typists.entries()) {
            lastTexts.set(typist, `round ${round}, key ${key}`)
            type(tabs[typist]!, 'a', lastTexts.get(typist)!)
          }
          spread(typists.at(-1)!)
          for (const [index, tab] of tabs.entries()) {
            tab.refresh()
            spread(index)
          }

          const saved = textsOf(tabOn(copies[0]).read('a'))
          expect(saved).toEqual(expect.arrayContaining([...lastTexts.values()]))
          for (const tab of tabs) expect(textsOf(tab.read('a'))).toEqual(saved)
        }
      }),
    )
  })
})

describe('storage that fails', () => {
  test('when it is blocked, work lasts as long as the tab', () => {
    const tab = new Store(() => {
      throw new DOMException('Denied.', 'SecurityError')
    })
    expect(tab.notices(['a'])).toEqual([{ kind: 'blocked' }])
    expect(tab.hasUnsaved).toBe(false)

    type(tab, 'a', 'mine')
    expect(tab.read('a').draft).toBe('mine')
    expect(tab.ids()).toEqual(['a'])
    expect(tab.hasUnsaved).toBe(true)
  })

  test('when it is full, the last save stands, and all is saved once there is room', () => {
    const storage = new MemoryStorage()
    const tab = tabOn(storage)
    type(tab, 'a', 'saved')
    storage.quota = 0
    type(tab, 'a', 'not yet saved')
    expect(tab.read('a').draft).toBe('not yet saved')
    expect(tabOn(storage).read('a').draft).toBe('saved')
    expect(tab.notices([])).toEqual([{ kind: 'full' }])

    storage.quota = Infinity
    type(tab, 'b', 'another')
    expect(tabOn(storage).read('a').draft).toBe('not yet saved')
    expect(tab.notices([])).toEqual([])
    expect(tab.hasUnsaved).toBe(false)
  })

  test('work that could not be saved survives what another tab saves', () => {
    const storage = new MemoryStorage()
    const tab = tabOn(storage)
    storage.quota = 0
    type(tab, 'a', 'unsaved')
    storage.quota = Infinity
    type(tabOn(storage), 'a', 'saved')
    tab.refresh()
    expect(textsOf(tabOn(storage).read('a')).sort()).toEqual(['saved', 'unsaved'])
  })

  test.each([
    '',
    'null',
    '[]',
    '{"version":1,"draft":"cut sho',
    JSON.stringify({ ...noWork, version: 0 }),
    JSON.stringify({ ...noWork, draft: 7 }),
    JSON.stringify({ ...noWork, draft: null }),
    JSON.stringify({ ...noWork, hintsShown: -1 }),
    JSON.stringify({ ...noWork, verdict: { status: 'great', source: '' } }),
    JSON.stringify({ ...noWork, earlier: [null] }),
    JSON.stringify({ ...noWork, saves: [['tab']] }),
  ])('the damaged record %j starts afresh, and its text is kept', (text) => {
    const storage = new MemoryStorage()
    storage.setItem(`${WORK_PREFIX}a`, text)
    const tab = tabOn(storage)
    expect(tab.read('a')).toEqual(noWork)
    expect(tab.notices(['a', 'b'])).toEqual([{ kind: 'damaged', id: 'a' }])

    type(tab, 'a', 'afresh')
    const reloaded = tabOn(storage)
    expect(reloaded.read('a').draft).toBe('afresh')
    expect(reloaded.shelf.unreadable()).toEqual([{ id: 'a', text }])
    expect(reloaded.notices(['a'])).toEqual([])
  })

  test('a damaged record is not written over while there is no room for its copy', () => {
    const storage = new MemoryStorage()
    const text = 'x'.repeat(1000)
    storage.setItem(`${WORK_PREFIX}a`, text)
    storage.quota = 1500
    type(tabOn(storage), 'a', 'afresh')
    expect([...storage.items.values()]).toEqual([text])
  })

  test('a record from a newer release is never written over', () => {
    const storage = new MemoryStorage()
    storage.setItem(`${WORK_PREFIX}a`, '{"version":3}')
    const tab = tabOn(storage)
    type(tab, 'a', 'mine')

    expect([...storage.items.values()]).toEqual(['{"version":3}'])
    expect(tab.read('a').draft).toBe('mine')
    expect(tab.notices(['a'])).toEqual([{ kind: 'newer', id: 'a' }])
    expect(tab.hasUnsaved).toBe(true)
  })
})

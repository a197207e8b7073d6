// What readers already have, in their browsers and their files. Never change these samples: a
// later format must go on reading them.
import { expect, test } from 'vitest'
import released from './version-1.fixture.json' with { type: 'json' }
import { standingOf, wayOf } from './standing.ts'
import { MemoryStorage, tabOn, textsOf } from './store.helper.ts'
import { exportText, importFile } from './transfer.ts'

const stored = {
  'reinventing-rc:work:build-new':
    '{"version":1,"at":1790000002000,"hintsShown":2,"earlier":[{"source":"first try","why":"Before a reset","at":1790000001000,"passed":true}],"saves":[["k3j9x0qa",41]],"draft":"answer","verdict":{"status":"passed","source":"answer"}}',
  'reinventing-rc:set-aside:block-sizes:p0w8e7rt': '{"version":1,"dra',
}

const exported = `{
  "format": "reinventing-rc progress",
  "version": 1,
  "work": {
    "build-new": {
      "version": 1,
      "at": 1790000002000,
      "hintsShown": 2,
      "earlier": [
        { "source": "first try", "why": "Before a reset", "at": 1790000001000, "passed": true }
      ],
      "draft": "answer",
      "verdict": { "status": "passed", "source": "answer" }
    }
  },
  "unreadable": [{ "id": "block-sizes", "text": "{\\"version\\":1,\\"dra" }]
}`

test.each(['storage', 'file'])('work of version 1 is read from its %s', async (place) => {
  const storage = new MemoryStorage()
  if (place === 'storage') storage.items = new Map(Object.entries(stored))
  else await importFile(tabOn(storage), new File([exported], 'progress.json'), [])

  const tab = tabOn(storage)
  expect(standingOf(tab.read('build-new'))).toBe('passed')
  expect(tab.read('build-new')).toMatchObject({
    draft: 'answer',
    at: 1790000002000,
    hintsShown: 2,
    earlier: [{ source: 'first try', why: 'Before a reset', at: 1790000001000, passed: true }],
  })
  expect(tab.shelf.unreadable()).toEqual([{ id: 'block-sizes', text: '{"version":1,"dra' }])
})

// The first release's own code wrote the fixture, with two tabs and a damaged record.
test.each(['storage', 'file'])(
  'the %s of the first release exports as it did, as version 2',
  async (place) => {
    const storage = new MemoryStorage()
    if (place === 'storage') storage.items = new Map(Object.entries(released.storage))
    else await importFile(tabOn(storage), new File([released.exported], 'progress.json'), [])

    const tab = tabOn(storage)
    expect(textsOf(tab.read('playground'))).toEqual(['right', 'left'])
    expect(JSON.parse(exportText(tab))).toEqual(
      JSON.parse(released.exported, (key, value) => (key === 'version' ? 2 : value)),
    )
    expect(wayOf((id) => tab.read(id), ['build-new'])).toBe('guided')
  },
)

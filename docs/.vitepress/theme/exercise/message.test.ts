import { expect, test } from 'vitest'
import { formatReport, PLAYBOOK } from '../../../../src/heap/report.ts'
import { messageParts } from './message.ts'

const paths = ['chapters/02-clone-and-drop/my-rc.ts', 'chapters/07-cycles/my-rc.ts']

test("a report's pointer to the playbook becomes a link, and no text is lost", () => {
  const report = formatReport({ headline: 'leak', moments: [], entry: PLAYBOOK.cycle })
  const parts = messageParts(report, paths)
  expect(parts.map(({ text }) => text).join('')).toBe(report)
  expect(parts.flatMap(({ href }) => href ?? [])).toEqual([
    '/chapters/07-cycles/playbook.html#a-cycle-keeps-itself-alive',
  ])
})

test('a pointer to an entry that the book lacks stays text', () => {
  const parts = messageParts('See "../elsewhere" in the playbook of chapter 7.', paths)
  expect(parts.filter(({ href }) => href)).toEqual([])
})

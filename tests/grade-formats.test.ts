import { stripVTControlCharacters } from 'node:util'
import { parse } from 'csv-parse/sync'
import { SaxesParser } from 'saxes'
import { expect, test } from 'vitest'
import { asCsv } from '../src/workshop/class/formats/csv.ts'
import { asJson } from '../src/workshop/class/formats/json.ts'
import { asJunit } from '../src/workshop/class/formats/junit.ts'
import { asTable } from '../src/workshop/class/formats/table.ts'

function result(id, status, failing = [], more = {}) {
  const failedTests = failing.map((name) => ({ name, message: 'no' }))
  const reason = status === 'passed' ? undefined : 'why'
  const counts = { passed: 3 - failing.length, total: 3 }
  return {
    id,
    chapter: '03-weak',
    status,
    ...counts,
    reason,
    failedTests,
    attempted: true,
    ...more,
  }
}

/** A learner with this text wherever a learner's text can go. */
const saying = (text) => [
  {
    name: text,
    results: [
      result('a', 'error', [], { reason: text, failedTests: [{ name: text, message: text }] }),
    ],
  },
]

/** Throws unless the XML is well formed. */
function elementsOf(xml) {
  const elements = []
  const parser = new SaxesParser()
  parser.on('opentag', ({ name, attributes }) => elements.push({ tag: name, ...attributes }))
  parser.write(xml).close()
  return elements
}

test.each([`O'Neil, "Jo"`, '<b a="1">&amp;]]>', 'Zoë 李 🦀', 'true', 'a;=1'])(
  '%j comes back from CSV and XML as it went in',
  (text) => {
    const rows = parse(asCsv(saying(text)), { columns: true, delimiter: [',', ';'] })
    expect(rows).toMatchObject([{ learner: text, exercise: 'a', status: 'error', reason: text }])
    expect(elementsOf(asJunit(saying(text))).slice(1)).toMatchObject([
      { name: text },
      { classname: text },
      { message: text },
    ])
  },
)

test.each(['=1+1', '+1', '-1', '@SUM(A1)'])('%j is no formula in CSV', (text) => {
  const rows = parse(asCsv(saying(text)), { columns: true })
  expect(rows).toMatchObject([{ learner: `'${text}`, reason: `'${text}` }])
})

test('control characters are spelt out in every format, and JSON reads them back', () => {
  const text = 'a\x1b[2J\0\r\t\x7f\x9b\u202e\uffff\ud800\nb'
  for (const format of [asTable, asCsv, asJunit, asJson]) {
    // eslint-disable-next-line no-control-regex -- The table may be in colour.
    const report = format(saying(text)).replace(/\x1b\[\d+m/g, '')
    expect(report).toContain('a\\u001b[2J\\u0000')
    expect(report).not.toMatch(/[^\P{Cc}\n]|[\u202e\uffff\ud800]/u)
  }
  expect(elementsOf(asJunit(saying(text)))).toHaveLength(4)
  expect(JSON.parse(asJson(saying(text))).learners[0].name).toBe(text)
})

const starter = result('a', 'failed', ['x', 'y', 'z'], { attempted: false })
const missing = (id) => result(id, 'missing', [], { attempted: false, reason: 'Gone.' })
const learners = [
  { name: 'ann', results: [starter, result('b', 'failed', ['p', 'q']), result('c', 'passed')] },
  { name: '李明', results: [starter, result('b', 'timeout', ['q']), result('c', 'failed', ['r'])] },
  { name: 'cy', results: [result('a', 'passed'), missing('b'), missing('c')] },
]

test('the table ranks what was tried and failed above what was never begun', () => {
  expect(stripVTControlCharacters(asTable(learners))).toMatchInlineSnapshot(`
    "Learner Passed 3
    ann     1/3    ·✗✓
    李明    0/3    ·T✗
    cy      1/3    ✓--

    Each mark is an exercise, under its chapter's number.
    ✓ passed   ✗ failed   E error   T timeout   - missing   · still the starter

    Exercises failed most
      Exercise  Failing  Passed  Not begun
      b               2       0          1
      c               1       1          1
      a               0       1          2

    Tests failed most
      Exercise  Failing  Test
      b               2  q
      b               1  p
      c               1  r

    Could not be tested to the end
      Learner  Exercise      Status   Reason
      李明     b             timeout  why
      cy       b and 1 more  missing  Gone.
    "
  `)
})

test('JUnit counts every exercise that did not pass against the learner', () => {
  const elements = elementsOf(asJunit(learners))
  expect(elements[0]).toMatchObject({ tests: '9', failures: '4', errors: '3' })
  const errors = elements.filter(({ tag }) => tag === 'error')
  expect(errors.map(({ type }) => type)).toEqual(['timeout', 'missing', 'missing'])
})

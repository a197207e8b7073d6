import { afterAll, beforeAll, expect, test } from 'vitest'
import { buildTimeout } from '../../scripts/site/build-site.ts'
import { buildSmallBook, fence, page } from './small-book.ts'

const wrong = "const count: number = 'one'"

// Each mistake has a page to itself: what it is, the page's text, and what the build must say.
const mistakes = [
  ['a type error', fence('// Two lines.', wrong), 'block:2: type error 2322'],
  ['a type error above a cut', fence(wrong, '// ---cut---', 'count'), 'type error 2322'],
  ['a type error in a list', `- Item\n\n${fence(wrong).replace(/^/gm, '  ')}`, 'type error 2322'],
  ['a broken import', fence("import { gone } from './gone.ts'"), 'type error 2307'],
  ['a type error outside a snippet', '@snippet ill-typed.ts fine', 'ill-typed.ts:2: type error'],
  ['a stale @errors', fence('// @errors: 2322', 'const count = 1'), '@errors: 2322` is stale'],
  ['a second, undeclared error', fence('// @errors: 2322', wrong, 'gone'), 'type error 2304'],
  ['a stale @ts-expect-error', fence('// @ts-expect-error 2322', 'const n = 1'), 'is stale'],
  ['another error than expected', fence('// @ts-expect-error 2540', wrong), '2540` is stale'],
  ['an expected error with no number', fence('// @ts-expect-error', wrong), "the error's number"],
  ['checking switched off', fence('// @noErrors', wrong), '`// @noErrors` is not an option'],
  ['a missing region', '@snippet quiet.ts nowhere', 'no declaration or region "nowhere"'],
  ['a missing file', '@snippet gone.ts', 'There is no file chapters/01-one/gone.ts'],
  ['an example that throws', '@example throws.ts', 'it throws'],
  ['an example that leaks', '@output leaks.ts', 'it leaks'],
  ['a stepper on an example that leaks', '@stepper leaks.ts', 'it leaks'],
  ['an unknown directive', '@exmaple quiet.ts', '@exmaple is not a directive'],
  ['a directive with no file', '@example', 'Write it as: @example <file>'],
  ['a directive with too much', '@snapshot my-rc.ts', 'Write it as: @snapshot'],
  ['an unknown exercise', '@exercise nothing', 'There is no exercise "nothing"'],
  ['an unknown fault', '@fault nothing', 'There is no fault "nothing"'],
  ['a diff with nothing before it', '@diff', 'no my-rc.ts to compare with'],
  [
    'an ill-typed example in a doc comment',
    '@api',
    'The example of half: example.ts:1: type error',
  ],
  ['an example in a doc comment that leaks', '@api', 'The example of twice: example.ts: it leaks'],
  ['an unknown language', '```tpyescript\n1\n```', '"tpyescript" is not a known language'],
].map(([name, text, message], index) => ({
  name,
  text,
  message,
  file: `chapters/01-one/mistake-${index}.md`,
}))

let book

beforeAll(async () => {
  book = await buildSmallBook({
    'chapters/01-one/index.md': page('One', '@snippet quiet.ts', fence("import './quiet.ts'")),
    'chapters/01-one/quiet.ts': 'export const fine = 1\n',
    'chapters/01-one/ill-typed.ts': `export const fine = 1\n${wrong}\n`,
    'chapters/01-one/throws.ts': "throw new Error('Oh no')\n",
    'chapters/01-one/leaks.ts': "import { MyRc } from 'reinventing-rc'\nMyRc.new(1)\n",
    'package.json': JSON.stringify({
      name: 'reinventing-rc',
      type: 'module',
      exports: { './sums': './dist/sums/index.js' },
    }),
    'src/sums/index.ts': [
      `/**\n@example\n${wrong}\n*/`,
      'export const half = 0.5',
      "/**\n@example\nimport { MyRc } from 'reinventing-rc'\nMyRc.new(2)\n*/",
      'export const twice = 2',
    ].join('\n'),
    ...Object.fromEntries(mistakes.map(({ file, name, text }) => [file, page(name, text)])),
  })
}, buildTimeout)

afterAll(() => book?.remove())

test.each(mistakes)('$name fails the build, which names the page', ({ file, message }) => {
  expect(book.succeeded).toBe(false)
  const reports = book.log.split(/^(?=chapters\/)/m)
  expect(reports.find((report) => report.startsWith(`${file}:`))).toContain(message)
})

test('a report gives the line of the directive', () => {
  expect(book.log).toMatch(/mistake-\d+\.md:3: @exmaple quiet\.ts/)
})

test('a sound page is not blamed, though it imports a file that it has just shown', () => {
  expect(book.log).not.toContain('index.md')
})

// One small book shows how pages come out. Its links are checked last, so the dead ones among
// them fail the build and still leave the pages to look at. A build is slow, so the browser
// tests that need pages of their own, or a sub-path, share this one.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'node-html-parser'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { buildTimeout } from '../../scripts/site/build-site.ts'
import { buildSmallBook, fence, page } from './small-book.ts'
import { stepperFiles, stepperTests } from './stepper.suite.ts'
import { plainHost, subPathTests } from './sub-path.suite.ts'

const awkward = '{{ 6 * 7 }} <img src=x> </script></pre> &amp; $& <!--@include: ./x.md-->'

const counter = (step) => `export class Counter {
  #count = 0

  /** Counts one more. */
  up(): number {
    return (this.#count += ${step})
  }

  reset(): void {
    this.#count = 0
  }
}
`

const files = {
  ...stepperFiles,
  'README.md': page('Not a page'),
  'workspace/notes.md': page('Not a page'),
  'docs/guide.md': page('Guide', '## Setting up', '[Two](../chapters/02-two/index.md#code)'),
  'docs/appendix/glossary.md': page('Glossary'),
  'docs/dead.md': page('Dead', '[a](nowhere.md) [b](guide.md#nowhere) [c](#nowhere)'),
  'chapters/01-one/index.md': page('One'),
  'chapters/01-one/my-rc.ts': counter(2),
  'chapters/02-two/index.md': page(
    'Two',
    '[Guide](../../docs/guide.md#setting-up) [Dead](../../docs/gone.md) [One](../01-one/index.md)',
    'Prose with {{ 6 * 7 }} and `{{ 6 * 8 }}`.',
    '## Code',
    '@snippet my-rc.ts Counter.up',
    '@example examples/awkward.ts',
    fence('// @ts-expect-error 2322', "const count: number = 'one'"),
    '@diff',
    '@example examples/up.ts',
    '@exercises',
  ),
  'chapters/02-two/quiz.md': '## Not a page\n',
  'chapters/02-two/my-rc.ts': counter(1),
  'chapters/02-two/examples/awkward.ts': `console.log('${awkward}')\n`,
  'chapters/02-two/examples/up.ts':
    "import { Counter } from '../my-rc.ts'\nconsole.log(`at ${new Counter().up()}`)\n",
  'chapters/02-two/faults.ts': `export const faults = [{ id: 'down', find: '+= 1', replace: '-= 1',
    rejectedBy: ['count'], example: 'examples/up.ts', symptom: 'at -1' }]`,
  'chapters/02-two/playbook.md': page('Playbook', '## `up` counts down', '@fault down'),
  'chapters/02-two/exercises/count.md':
    '---\nkind: build\norder: 1\ncut: [Counter.reset]\n---\n\n' +
    page('Count', 'Task.', '## Hint', 'First.', '## Hint', 'Second.', '## Solution', 'Why.'),
  'exercises/02-two/count.ts': 'export class Counter {} // TODO\n',
  'exercises/02-two/count.test.ts': `import { expect, test } from 'vitest'
import { Counter } from './count.ts'
test('it counts', () => expect(new Counter().up()).toBe(1))
`,
  'solutions/02-two/count.ts': "export * from '../../chapters/02-two/my-rc.ts'\n",
}

let book

beforeAll(async () => {
  book = await buildSmallBook(files, { BOOK_BASE: 'books/rc', BOOK_CHAPTERS: '02' })
}, buildTimeout)

afterAll(() => book?.remove())

function select(file, selector) {
  const html = readFileSync(join(book.outDir, file), 'utf8')
  return parse(html, { blockTextElements: { script: true } }).querySelectorAll(selector)
}

const texts = (file, selector) => select(file, selector).map(({ text }) => text.trim())
const links = (file, selector) => select(file, selector).map((a) => a.getAttribute('href'))
const chapter = 'chapters/02-two/index.html'

describe('links', () => {
  test('dead links and anchors fail the build, which names their pages and no others', () => {
    expect(book.succeeded).toBe(false)
    expect(book.log.match(/^\S+: the link to \S+/gm).sort()).toEqual([
      'chapters/02-two/index.md: the link to /books/rc/gone.html',
      'docs/dead.md: the link to #nowhere',
      'docs/dead.md: the link to /books/rc/guide.html#nowhere',
      'docs/dead.md: the link to /books/rc/nowhere.html',
    ])
  })

  test('links between source files lead to the pages, under the sub-path', () => {
    expect(links(chapter, '.vp-doc a')).toContain('/books/rc/guide.html#setting-up')
    expect(links('guide.html', '.vp-doc a')).toContain('/books/rc/chapters/02-two/#code')
    expect(links(chapter, 'link[rel=icon]')).toEqual(['/books/rc/favicon.svg'])
  })
})

describe('what is derived from the folders', () => {
  test.each(['README', 'workspace/notes', 'chapters/02-two/quiz', 'chapters/01-one/index'])(
    '%s.md is not built',
    (name) => {
      expect(existsSync(join(book.outDir, chapter))).toBe(true)
      expect(existsSync(join(book.outDir, `${name}.html`))).toBe(false)
    },
  )

  test('the sidebar lists every page', () => {
    expect(texts(chapter, '.VPSidebar a').join(', ')).toBe(
      '2 Two, Count, Playbook, Exercises, Playground, Playbook, Glossary, Dead, Guide, Heaps',
    )
  })

  test('the indexes lead to each exercise and each playbook entry', () => {
    const folder = '/books/rc/chapters/02-two'
    expect(links('exercises.html', '.link-list a')).toEqual([`${folder}/exercises/count.html`])
    expect(links('playbook.html', '.link-list a')).toEqual([
      `${folder}/playbook.html#up-counts-down`,
    ])
  })
})

describe('code', () => {
  test("a snippet is a declaration's own lines, with their numbers and types", () => {
    const [snippet] = select(chapter, 'figure.code')
    expect(snippet.querySelector('figcaption').text).toBe('my-rc.ts in Counter')
    const lines = snippet.querySelectorAll('.line')
    expect(lines.map(({ text }) => text)).toEqual(counter(1).split('\n').slice(3, 7))
    expect(lines[0].getAttribute('data-line')).toBe('4')

    const id = lines[1].querySelector('[data-hover]').getAttribute('data-hover')
    expect(texts(chapter, `[data-for="${id}"] > *`)).toEqual([
      'Counter.up(): number',
      'Counts one more.',
    ])
  })

  test('what a program or an author writes stays text', () => {
    expect(texts(chapter, '.output samp')).toEqual([awkward, 'at 1'])
    expect(texts(chapter, '.line')).toContain(`console.log('${awkward}')`)
    expect(texts(chapter, '.vp-doc p')).toContain('Prose with {{ 6 * 7 }} and {{ 6 * 8 }}.')
  })

  test("an expected error shows the compiler's message", () => {
    expect(texts(chapter, '.line')).toContain('// @ts-expect-error 2322')
    expect(texts(chapter, '.note.error')).toEqual([
      "Type 'string' is not assignable to type 'number'.",
    ])
  })

  test('the diff is from the chapter before', () => {
    expect(texts(chapter, '.fold del')).toEqual(['return (this.#count += 2)'])
    expect(texts(chapter, '.fold ins')).toEqual(['return (this.#count += 1)'])
  })

  test('a fault shows its edit and what the edited code prints', () => {
    const playbook = 'chapters/02-two/playbook.html'
    expect(texts(playbook, '.fault ins')).toEqual(['return (this.#count -= 1)'])
    expect(texts(playbook, '.fault samp')).toEqual(['at -1'])
  })

  test("a snapshot exercise's solution is only the parts that were cut, and is folded", () => {
    const exercise = 'chapters/02-two/exercises/count.html'
    expect(texts(exercise, '.solution .line')).toEqual(['reset(): void {', 'this.#count = 0', '}'])
    expect(texts(exercise, '.hint p')).toEqual(['First.', 'Second.'])
    expect(select(exercise, 'details[open]')).toEqual([])
  })

  test('the script sent with a page does not repeat its code', () => {
    const lean = links(chapter, 'link[rel=modulepreload]').find((url) => url.endsWith('.lean.js'))
    const script = readFileSync(join(book.outDir, lean.replace('/books/rc/', '')), 'utf8')
    expect(script).not.toContain('data-hover')
  })
})

const host = () => plainHost(book.outDir, '/books/rc')
stepperTests(host)
subPathTests(host)

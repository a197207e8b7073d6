import { stripVTControlCharacters } from 'node:util'
import { expect, test } from 'vitest'
import { renderMarkdown } from './markdown.ts'

const render = (markdown) => stripVTControlCharacters(renderMarkdown(markdown))

test('prose is joined, and loses its marks', () => {
  expect(render('A **bold**\n_new_ [link](../x.md), a_b_c.')).toBe('A bold new link, a_b_c.')
})

test('a list item wraps under its own text', () => {
  const [first, second, ...rest] = render(`- ${'word '.repeat(30)}\n- two`).split('\n')
  expect([first.slice(0, 6), second.slice(0, 6), rest.at(-1)]).toEqual([
    '- word',
    '  word',
    '- two',
  ])
})

test('code keeps its lines, less what the page hides', () => {
  const code = '```ts\ndeclare const a: 1\n// ---cut---\nif (a) {\n\n  _b_\n}\n```'
  expect(render(`Try:\n\n${code}\n`)).toBe('Try:\n\n    if (a) {\n\n      _b_\n    }')
})

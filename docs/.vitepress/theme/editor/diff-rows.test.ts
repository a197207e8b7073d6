import { expect, test } from 'vitest'
import { diffRows } from './diff-rows.ts'

const lines = Array.from({ length: 30 }, (_, index) => `f(${index + 1})`).join('\n')

test('counts the unchanged lines before, between and after the changes', () => {
  const rows = diffRows(lines, lines.replace('f(6)', 'g()').replace('f(20)\n', ''))
  const brief = rows
    .filter((row) => row.unchanged || row.change)
    .map((row) => row.unchanged ?? `${row.change} ${row.tokens.map(({ text }) => text).join('')}`)
  expect(brief).toEqual([2, 'remove f(6)', 'add g()', 7, 'remove f(20)', 7])
})

test('finds no difference in line endings alone', () => {
  expect(diffRows(lines.replaceAll('\n', '\r\n'), `${lines}\n\n`)).toEqual([])
})

test('colours tokens with the classes of the listings', () => {
  const { tokens } = diffRows('', "using a: A = this.#b('c', 1) // d").at(-1)
  const coloured = tokens.filter(({ classes }) => classes).map((t) => `${t.classes}:${t.text}`)
  expect(coloured).toEqual(['k:using', 't:A', 'k:this', 'f:#b', "s:'c'", 'n:1', 'c:// d'])
})

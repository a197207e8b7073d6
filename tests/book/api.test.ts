// The examples' types are checked by the site's build.
import { describe, expect, test } from 'vitest'
import * as library from 'reinventing-rc'
import { readApi, withMembers } from '../../src/site/book/api.ts'
import { outputOf } from '../../src/site/book/api-examples.ts'

const entries = readApi()
const items = withMembers(entries.flatMap(({ items }) => items))
const libraryItems = withMembers(
  entries.find((entry) => entry.specifier === 'reinventing-rc').items,
)
const names = (list) => list.map(({ name }) => name)

test('the reference has every export that the library has at run time', () => {
  expect(names(libraryItems)).toEqual(expect.arrayContaining(Object.keys(library)))
})

test('no two items share an anchor', () => {
  const anchors = items.map(({ anchor }) => anchor)
  expect(anchors).toEqual([...new Set(anchors)])
})

test('every public item of the library has a doc comment', () => {
  expect(names(libraryItems.filter(({ text }) => text === ''))).toEqual([])
})

test('every public item of the library has an example', () => {
  expect(names(libraryItems.filter(({ examples }) => examples.length === 0))).toEqual([])
})

describe('an example runs with no error and no leak', () => {
  for (const { anchor, examples } of items) {
    for (const { code } of examples) {
      test(anchor, () => expect(outputOf(code)).resolves.toBeTypeOf('string'))
    }
  }
})

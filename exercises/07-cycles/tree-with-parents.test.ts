import { MyRc } from 'reinventing-rc'
import { beforeEach, describe, expect, test } from 'vitest'
import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'
import { append, childNames, detach, newFolder, pathOf } from './tree-with-parents.ts'

describe('a tree of folders', () => {
  const heap = underCheckedHeap()
  let log
  beforeEach(() => {
    log = []
  })

  const counts = (rc) => [MyRc.strongCount(rc), MyRc.weakCount(rc)]

  function folder(name, parent) {
    const rc = newFolder(name, () => log.push(name))
    if (parent) append(parent, rc)
    return rc
  }

  test('a new folder is one block, with no parent and no children', () => {
    const home = folder('home')
    expect(heap().blocks().length, 'blocks').toBe(1)
    expect(home.value.parent.get().upgrade(), 'its parent').toBeUndefined()
    expect(childNames(home)).toEqual([])
    home.drop()
    expect(log).toEqual(['home'])
  })

  test('a parent owns its children, and they do not own it', () => {
    using home = folder('home')
    using docs = folder('docs', home)
    folder('music', home).drop()
    expect(childNames(home)).toEqual(['docs', 'music'])
    expect(counts(home), 'strong and weak handles to home').toEqual([1, 2])
    expect(counts(docs), 'strong and weak handles to docs').toEqual([2, 0])
  })

  test('dropping the top folder destroys the tree, parents first', () => {
    const home = folder('home')
    const docs = folder('docs', home)
    folder('old', docs).drop()
    folder('music', home).drop()
    docs.drop()
    home.drop()
    expect(log).toEqual(['home', 'docs', 'old', 'music'])
  })

  test('pathOf climbs to the top, and keeps nothing that it passes', () => {
    using home = folder('home')
    using docs = folder('docs', home)
    using old = folder('old', docs)
    expect([pathOf(home), pathOf(old)]).toEqual(['home', 'home/docs/old'])
    expect(counts(home), 'strong and weak handles to home').toEqual([1, 1])
  })

  test('a child that is held from outside outlives its parent', () => {
    const home = folder('home')
    using docs = folder('docs', home)
    using old = folder('old', docs)
    home.drop()
    expect(log).toEqual(['home'])
    expect(pathOf(old)).toBe('docs/old')
  })

  test('detach drops both links, and tells namesakes apart', () => {
    using home = folder('home')
    using first = folder('docs', home)
    using second = folder('docs', home)
    detach(second)
    expect([pathOf(first), pathOf(second)]).toEqual(['home/docs', 'docs'])
    expect(childNames(home)).toEqual(['docs'])
    expect(counts(second), 'handles to the detached folder').toEqual([1, 0])
    expect(counts(home), 'strong and weak handles to home').toEqual([1, 1])
  })

  test('detach lets go of a dead parent, and with no parent it does nothing', () => {
    const home = folder('home')
    using docs = folder('docs', home)
    home.drop()
    detach(docs)
    expect(heap().blocks().length, "blocks left: only docs's should be").toBe(1)
    detach(docs)
    expect(pathOf(docs)).toBe('docs')
  })

  test('append takes a folder from its old parent', () => {
    using home = folder('home')
    using bin = folder('bin')
    using docs = folder('docs', home)
    append(bin, docs)
    expect([childNames(home), childNames(bin)]).toEqual([[], ['docs']])
    expect(pathOf(docs)).toBe('bin/docs')
    expect(counts(home), 'strong and weak handles to home').toEqual([1, 0])
  })

  test('appending to the same parent again moves the folder to the end', () => {
    using home = folder('home')
    using docs = folder('docs', home)
    folder('music', home).drop()
    folder('photos', home).drop()
    append(home, docs)
    expect(childNames(home)).toEqual(['music', 'photos', 'docs'])
  })

  test("a folder survives a move by the handle in its old parent's list", () => {
    using home = folder('home')
    using bin = folder('bin')
    folder('docs', home).drop()
    const reader = home.value.children.borrow()
    const [docs] = reader.value
    reader.drop()
    append(bin, docs)
    expect(log, 'folders destroyed by the move').toEqual([])
    expect([childNames(home), childNames(bin)]).toEqual([[], ['docs']])
  })

  test('a folder cannot go inside itself at any depth, and trying changes nothing', () => {
    using home = folder('home')
    using docs = folder('docs', home)
    using old = folder('old', docs)
    using older = folder('older', old)
    for (const parent of [docs, old, older]) {
      const call = `append(${parent.value.name}, docs)`
      expect(() => append(parent, docs), call).toThrow(RangeError)
      expect(pathOf(older), `the path after ${call}`).toBe('home/docs/old/older')
    }
  })

  test('a folder can move up, and can go inside a namesake', () => {
    using top = folder('docs')
    using middle = folder('docs', top)
    using bottom = folder('docs', middle)
    append(top, bottom)
    expect(childNames(top)).toEqual(['docs', 'docs'])
    expect(childNames(middle)).toEqual([])
  })
})

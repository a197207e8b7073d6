import { MyRc } from 'reinventing-rc'
import { beforeEach, describe, expect, test } from 'vitest'
import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'
import { UndoHistory } from './undo-history.ts'

describe('an undo history', () => {
  const heap = underCheckedHeap()
  let copied, destroyed
  beforeEach(() => {
    copied = []
    destroyed = []
  })

  const newPage = (text) => MyRc.new({ text }, (page) => destroyed.push(page.text))
  const copyPage = (page) => {
    copied.push(page.text)
    return { ...page }
  }
  const open = () => new UndoHistory(['a', 'b', 'c'].map(newPage), copyPage)
  const texts = (history) => [0, 1, 2].map((index) => history.read(index))

  test('it reads its pages, and disposing of it destroys them', () => {
    const history = open()
    expect(texts(history)).toEqual(['a', 'b', 'c'])
    expect(destroyed, 'pages destroyed while it is open').toEqual([])
    history[Symbol.dispose]()
    expect(destroyed.sort(), 'pages destroyed in the end').toEqual(['a', 'b', 'c'])
  })

  test('with no checkpoint, append writes in place and undo does nothing', () => {
    using history = open()
    history.append(1, '1')
    history.append(1, '2')
    expect(history.undo(), 'what undo returns').toBe(false)
    expect(texts(history)).toEqual(['a', 'b12', 'c'])
    expect(copied, 'pages copied').toEqual([])
  })

  test('undo goes back through the checkpoints, latest first', () => {
    using history = open()
    history.checkpoint()
    history.append(0, '1')
    history.checkpoint()
    history.append(0, '2')
    history.append(2, '3')
    expect(texts(history)).toEqual(['a12', 'b', 'c3'])
    expect(history.undo(), 'what the first undo returns').toBe(true)
    expect(texts(history), 'the pages after one undo').toEqual(['a1', 'b', 'c'])
    expect(history.undo(), 'what the second undo returns').toBe(true)
    expect(texts(history), 'the pages after two').toEqual(['a', 'b', 'c'])
    expect(history.undo(), 'what a third undo returns').toBe(false)
  })

  test('a checkpoint copies no page, and clones no handle to one', () => {
    const pages = ['a', 'b', 'c'].map(newPage)
    const addresses = heap()
      .blocks()
      .map(({ address }) => address)
    using history = new UndoHistory(pages, copyPage)
    history.checkpoint()
    history.checkpoint()
    const owners = heap()
      .blocks()
      .filter(({ address }) => addresses.includes(address))
      .map(({ strong }) => strong)
    expect(copied, 'pages copied').toEqual([])
    expect(owners, "each page's strong count after two checkpoints").toEqual([1, 1, 1])
  })

  test('a checkpoint makes as many handles for 30 pages as for 3', () => {
    const handlesMade = () =>
      heap().events.filter(({ type }) => type === 'handle-began').length
    const [few, many] = [3, 30].map((length) => {
      using history = new UndoHistory(
        Array.from({ length }, () => newPage('a')),
        copyPage,
      )
      const before = handlesMade()
      history.checkpoint()
      return handlesMade() - before
    })
    expect(many, 'handles made by a checkpoint of 30 pages').toBe(few)
  })

  test('the page that is edited is the one that copyPage returns', () => {
    using history = new UndoHistory([newPage('a')], ({ text }) => ({
      text: `copy of ${text}`,
    }))
    history.checkpoint()
    history.append(0, '1')
    expect(history.read(0)).toBe('copy of a1')
  })

  test('only the edited pages are copied, once for each checkpoint', () => {
    using history = open()
    history.checkpoint()
    history.append(1, '1')
    history.append(1, '2')
    history.append(2, '3')
    expect(copied, 'pages copied after one checkpoint').toEqual(['b', 'c'])
    history.checkpoint()
    history.append(1, '4')
    expect(copied, 'pages copied after two').toEqual(['b', 'c', 'b12'])
  })

  test('undo destroys the pages that only the abandoned version had', () => {
    using history = open()
    history.checkpoint()
    history.append(1, '1')
    expect(destroyed, 'pages destroyed before the undo').toEqual([])
    history.undo()
    expect(destroyed, 'pages destroyed by the undo').toEqual(['b1'])
  })

  test('after the last undo, pages are written in place again', () => {
    using history = open()
    history.checkpoint()
    history.append(0, '1')
    history.undo()
    history.append(0, '2')
    history.append(1, '3')
    expect(texts(history)).toEqual(['a2', 'b3', 'c'])
    expect(copied, 'pages copied').toEqual(['a'])
  })

  test('two checkpoints with no edit between them are two steps back', () => {
    using history = open()
    history.checkpoint()
    history.checkpoint()
    for (const text of ['1', '2']) {
      history.append(0, text)
      expect(history.undo(), 'what undo returns').toBe(true)
      expect(texts(history)).toEqual(['a', 'b', 'c'])
    }
  })

  test("an outside owner's page never changes", () => {
    using template = newPage('Dear')
    using history = new UndoHistory([template.clone(), template.clone()], copyPage)
    history.append(0, ' Sir')
    expect([history.read(0), history.read(1)]).toEqual(['Dear Sir', 'Dear'])
    expect(template.value.text, "the outside owner's text").toBe('Dear')
  })

  test('a weak handle from outside sees no edit, and costs no copy', () => {
    const page = newPage('a')
    using weak = MyRc.downgrade(page)
    using history = new UndoHistory([page], copyPage)
    history.append(0, '1')
    using seen = weak.upgrade()
    expect(seen?.value.text, 'what the weak handle finds').not.toBe('a1')
    expect(history.read(0)).toBe('a1')
    expect(copied, 'pages copied').toEqual([])
  })

  test('if copyPage throws, no text changes and the history still works', () => {
    let full = true
    using history = new UndoHistory(['a', 'b', 'c'].map(newPage), (page) => {
      if (full) throw new Error('disk full')
      return copyPage(page)
    })
    history.checkpoint()
    expect(() => history.append(0, '1')).toThrow('disk full')
    expect(texts(history), 'the pages after the error').toEqual(['a', 'b', 'c'])
    full = false
    history.append(0, '2')
    expect(history.read(0)).toBe('a2')
    history.undo()
    expect(history.read(0), 'the page after an undo').toBe('a')
  })

  test('disposing destroys the pages of every version once, even if done twice', () => {
    const history = open()
    for (const text of ['1', '2']) {
      history.checkpoint()
      history.append(0, text)
    }
    history[Symbol.dispose]()
    history[Symbol.dispose]()
    expect(destroyed.sort(), 'pages destroyed').toEqual(['a', 'a1', 'a12', 'b', 'c'])
  })
})

import { MyRc } from 'reinventing-rc'
import { beforeEach, describe, expect, test } from 'vitest'
import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'
import { openEditor, saveLabel, toolbarOf } from './break-the-cycle.ts'

describe('an editor and its toolbar', () => {
  const heap = underCheckedHeap()
  let log
  beforeEach(() => {
    log = []
  })

  test('dropping the editor destroys both, and frees both blocks', () => {
    openEditor('a.md', log).drop()
    heap().assertNoLeaks()
    expect(log).toEqual(['a.md closed', 'toolbar destroyed'])
  })

  test('an open editor keeps its toolbar, though nobody else holds it', () => {
    using editor = openEditor('a.md', log)
    toolbarOf(editor).drop()
    expect(log, 'the log while the editor is open').toEqual([])
  })

  test('each toolbar finds its own editor, and does not hold on to it', () => {
    using a = openEditor('a.md', log)
    using b = openEditor('b.md', log)
    using first = toolbarOf(a)
    using second = toolbarOf(b)
    const labels = [first, second, first].map((toolbar) => saveLabel(toolbar))
    expect(labels).toEqual(['Save a.md', 'Save b.md', 'Save a.md'])
    expect(MyRc.strongCount(a), 'owners of the editor after saveLabel').toBe(1)
  })

  test('the toolbar finds the editor while any of its owners is left', () => {
    const editor = openEditor('a.md', log)
    using other = editor.clone()
    editor.drop()
    using toolbar = toolbarOf(other)
    expect(saveLabel(toolbar)).toBe('Save a.md')
  })

  test('a toolbar that is held from outside outlives its editor, and knows it', () => {
    const editor = openEditor('a.md', log)
    const toolbar = toolbarOf(editor)
    editor.drop()
    expect(log, 'the log while only the toolbar is held').toEqual(['a.md closed'])
    expect(saveLabel(toolbar)).toBe('Nothing to save')
    toolbar.drop()
    expect(log).toEqual(['a.md closed', 'toolbar destroyed'])
  })
})

import { describe, expect, test } from 'vitest'
import { readText } from '../../../../src/catalogue/files.ts'
import { listExercises } from '../../../../src/catalogue/catalogue.ts'
import { foldLabel, openingOf } from './opening.ts'
import { outline } from './outline.ts'

const starter = readText('exercises/03-weak/build-weak.ts')

function shown(source, given = starter) {
  const declarations = outline(source)
  return openingOf(source, given).folds.reduceRight(
    (text, fold) =>
      `${text.slice(0, fold.from)}<${foldLabel(source, declarations, fold)}>${text.slice(fold.to)}`,
    source,
  )
}

describe('a long build exercise', () => {
  test('opens at its first TODO', () => {
    const { top, cursor } = openingOf(starter, starter)
    expect(starter.slice(top)).toMatch(/^\/\*\* Moves `value`/)
    expect(cursor).toBe(starter.indexOf('// TODO'))
  })

  test('names the methods that it folds', () => {
    expect(shown(starter)).toContain('<17 lines: value, clone, move>')
    expect(shown(starter)).toContain('<4 lines: [Symbol.dispose]>')
  })

  test('keeps imports, fields, constructors and the signatures of helpers in view', () => {
    const text = shown(starter)
    expect(text).toContain('  dropInPlace,\n')
    expect(text).toContain('#consumed = false')
    expect(text).toContain("handleBegan(this, block, 'weak')")
    expect(text).toContain('to deal with. */\n  #take(): Block<T> {<4 lines>}')
  })

  test('opens a draft at the first TODO that is left, or else at the first change', () => {
    const begun = starter.replace('// TODO', '// mine')
    expect(openingOf(begun, starter).cursor).toBe(begun.indexOf('// TODO'))

    const done = starter.replaceAll(/\/\/ TODO\n.*/g, 'mine()')
    expect(done.slice(openingOf(done, starter).cursor)).toMatch(/^\s+mine\(\)/)
    expect(shown(done).match(/mine\(\)/g)).toHaveLength(10)
    expect(shown(done)).toContain('<17 lines: value, clone, move>')
  })

  test('never folds a given method that the learner has changed', () => {
    expect(shown(starter.replace('strong += 1', 'strong += 2'))).toContain('strong += 2')
  })

  test.each(['', 'class {{{', '/*'])('opens the draft %j unfolded', (draft) => {
    expect(openingOf(draft, starter)?.folds ?? []).toEqual([])
  })
})

test('every stage, however short, opens at its first gap', () => {
  for (const { id, isStage, fault, starterPath } of listExercises()) {
    const text = readText(starterPath)
    if (isStage && !fault) expect(openingOf(text, text).cursor, id).toBe(text.indexOf('// TODO'))
  }
})

test('every long starter is folded with its TODOs in view, unless it hides a fault', () => {
  for (const { id, fault, starterPath } of listExercises()) {
    const text = readText(starterPath)
    if (fault) expect(openingOf(text, text), id).toBeUndefined()
    else if (text.split('\n').length <= 80)
      expect(openingOf(text, text)?.folds ?? [], id).toEqual([])
    else expect(shown(text, text).match(/TODO.*/g), id).toEqual(text.match(/TODO.*/g))
  }
})

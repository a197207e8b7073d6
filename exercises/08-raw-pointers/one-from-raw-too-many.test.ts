import { MyRc } from 'reinventing-rc'
import { beforeEach, describe, expect, test } from 'vitest'
import { liveHandles } from '../../chapters/08-raw-pointers/handles.helper.ts'
import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'
import { saveLater, underlineMistakes } from './one-from-raw-too-many.ts'

describe('a spell checker', () => {
  const heap = underCheckedHeap()
  let log
  let idle
  beforeEach(() => {
    log = []
    idle = []
  })

  const engine = {
    filterWords: (text, keep, userData) =>
      (text.match(/\w+/g) ?? []).filter((word) => keep(word, userData)),
    underline: (word) => log.push(`underlined ${word}`),
    whenIdle: (run, userData) => idle.push(() => run(userData)),
  }

  function open(methods = {}) {
    const has = (word) => ['the', 'cat'].includes(word)
    const save = () => log.push('saved')
    return MyRc.new({ has, save, ...methods }, () => log.push('closed'))
  }

  function fail() {
    throw new Error('the disk is gone')
  }

  test('a waiting save keeps the dictionary open until it has run', () => {
    const dictionary = open()
    saveLater(engine, dictionary)
    dictionary.drop()
    expect(log, 'the log before the engine is idle').toEqual([])
    idle.pop()()
    expect(log).toEqual(['saved', 'closed'])
  })

  test.each([
    ['an empty page', '', []],
    ['one word', 'teh', ['underlined teh']],
    [
      'many words',
      'teh cat and the dog',
      ['underlined teh', 'underlined and', 'underlined dog'],
    ],
  ])('the owner still has its dictionary after %s', (_name, text, underlined) => {
    const dictionary = open()
    underlineMistakes(engine, text, dictionary)
    expect(MyRc.strongCount(dictionary), 'owners after the check').toBe(1)
    dictionary.drop()
    expect(log).toEqual([...underlined, 'closed'])
  })

  test('a check consumes every handle that it makes', () => {
    using dictionary = open()
    underlineMistakes(engine, 'the cat', dictionary)
    expect(
      liveHandles(heap()) - 1,
      'handles left unconsumed. Each needs a unit of its own, and then a drop',
    ).toBe(0)
  })

  test('the callback finds each dictionary through its raw pointer alone', () => {
    using english = open()
    using lenient = open({ has: () => true })
    let firstKeep
    for (const dictionary of [english, lenient]) {
      const filterWords = (text, keep, userData) => {
        expect(
          userData === MyRc.asPtr(dictionary),
          'whether the user data is the raw pointer',
        ).toBe(true)
        // As in C, a callback is only code: the first has to serve both checks.
        firstKeep ??= keep
        return engine.filterWords(text, firstKeep, userData)
      }
      underlineMistakes({ ...engine, filterWords }, 'teh', dictionary)
    }
    expect(log).toEqual(['underlined teh'])
  })

  test('a check leaves the unit of a waiting save alone', () => {
    const dictionary = open()
    saveLater(engine, dictionary)
    underlineMistakes(engine, 'cat', dictionary)
    expect(MyRc.strongCount(dictionary), 'owners: the editor and the save').toBe(2)
    dictionary.drop()
    idle.pop()()
    expect(log).toEqual(['saved', 'closed'])
  })

  test('an error from has or save leaves the count right', () => {
    const dictionary = open({ has: fail, save: fail })
    expect(() => underlineMistakes(engine, 'cat', dictionary)).toThrow('disk is gone')
    expect(MyRc.strongCount(dictionary), 'owners after has threw').toBe(1)
    expect(liveHandles(heap()) - 1, 'handles left unconsumed after has threw').toBe(0)
    saveLater(engine, dictionary)
    expect(idle.pop()).toThrow('disk is gone')
    expect(MyRc.strongCount(dictionary), 'owners after save threw').toBe(1)
    dictionary.drop()
  })
})

import { describe, expect, test } from 'vitest'
import { expectRefusal } from '../../chapters/expectations.helper.ts'
import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'
import {
  cancel,
  display,
  isWaiting,
  newQueue,
  printNext,
  submit,
  waiting,
} from './printer-jams.ts'

const send = (queue, title, onDone = () => {}) =>
  submit(queue, { title, pages: 2 }, onDone)

describe('a print queue', () => {
  underCheckedHeap()

  test('a quiet morning: each job is printed before the next one comes', () => {
    const printed = []
    using queue = newQueue()
    for (const title of ['memo', 'map']) {
      send(queue, title)
      expect(display(queue)).toBe(`${title} (2 pages)`)
      printNext(queue, (it) => printed.push(it))
      expect(display(queue)).toBe('Ready (0 pages)')
    }
    expect(printed).toEqual(['memo', 'map'])
  })

  test('a busy afternoon: jobs pile up, and all are printed', () => {
    const printed = []
    using queue = newQueue()
    send(queue, 'memo')
    send(queue, 'map')
    expect(isWaiting(queue, 'memo'), 'whether the memo is waiting').toBe(true)
    expect(display(queue)).toBe('memo and more (4 pages)')
    expect(isWaiting(queue, 'menu'), 'whether a menu is waiting').toBe(false)
    printNext(queue, (it) => printed.push(it))
    printNext(queue, (it) => printed.push(it))
    expect(printed).toEqual(['memo', 'map'])
  })

  test('a job that is cancelled or printed may use the queue as it goes', () => {
    const shown = []
    using queue = newQueue()
    for (const title of ['memo', 'map', 'menu', 'poster']) {
      send(queue, title, () => title.startsWith('me') && shown.push(display(queue)))
    }
    cancel(queue, 'menu')
    printNext(queue, () => send(queue, 'receipt'))
    cancel(queue, 'map')
    expect(shown).toEqual(['memo and more (6 pages)', 'map and more (6 pages)'])
  })

  test('the queue refuses to change in the middle of a loop, and not after it', () => {
    using queue = newQueue()
    send(queue, 'memo')
    send(queue, 'map')
    const seen = []
    for (const { title } of waiting(queue)) {
      seen.push(title)
      expect(display(queue)).toBe('memo and more (4 pages)')
      expectRefusal(() => cancel(queue, title), 'already-borrowed')
      expectRefusal(() => printNext(queue, () => {}), 'already-borrowed')
    }
    expect(seen).toEqual(['memo', 'map'])
    cancel(queue, 'memo')
    expect(display(queue)).toBe('map (2 pages)')
  })
})

import { MyRc } from 'reinventing-rc'
import { describe, expect, test } from 'vitest'
import { expectRefusal } from '../expectations.helper.ts'
import { underCheckedHeap } from '../leak-check.helper.ts'
import { dispose, expectAgreement } from './brief.helper.ts'
import { feedTrial } from './feed-model.ts'
import { Feed } from './feed.ts'
import { Feed as FirstFeed } from './first-feed.ts'
import { findFailure } from './scripts.ts'

test('the feed agrees with its model', () =>
  expectAgreement(() => feedTrial(new Feed())))

test('the first attempt fails, and the script is cut down to one call', () => {
  expect(() => expectAgreement(() => feedTrial(new FirstFeed()))).toThrow(
    'last step.\n  1. push a frame\nliving frames: expected [], but got [1]',
  )
})

test('a script that only leaks is a failure too', () => {
  const leaky = () => ({ calls: () => ({ leak: () => MyRc.new(1) }), compare() {} })
  expect(findFailure(leaky)).toMatchObject({
    script: ['leak'],
    error: { name: 'LeakError' },
  })
})

describe('the failure paths', () => {
  const heap = underCheckedHeap({ sourceLines: false })
  const failing = (log, name) =>
    MyRc.new(name, () => {
      log.push(name)
      throw new Error(name)
    })

  test('a refused push changes nothing', () => {
    const feed = new Feed()
    using reader = feed.subscribe()
    using frame = MyRc.new('A')
    const consumed = frame.clone()
    consumed.drop()
    expectRefusal(() => feed.push(consumed), 'consumed-handle')
    feed.push(frame.clone())
    dispose(feed)
    expectRefusal(() => feed.push(frame), 'consumed-handle')
    expectRefusal(() => feed.subscribe(), 'consumed-handle')
    using read = reader.next()
    expect([read.value, frame.value, reader.next()]).toEqual(['A', 'A', undefined])
  })

  test('the feed works after a destructor has thrown inside push', () => {
    using feed = new Feed()
    expect(() => feed.push(failing([], 'A'))).toThrow('A')
    using reader = feed.subscribe()
    feed.push(MyRc.new('B'))
    using read = reader.next()
    expect(read.value).toBe('B')
  })

  test('a reader that leaves gives back every frame, though destructors throw', () => {
    using feed = new Feed()
    const reader = feed.subscribe()
    const log = []
    for (const name of 'AB') feed.push(failing(log, name))
    expect(() => dispose(reader)).toThrow()
    expect(log).toEqual(['A', 'B'])
    expectRefusal(() => reader.next(), 'consumed-handle')
  })

  test('a reader can leave from far behind', () => {
    using feed = new Feed()
    const reader = feed.subscribe()
    for (let i = 0; i < 5000; i++) feed.push(MyRc.new(i))
    dispose(reader)
    expect(heap().blocks()).toHaveLength(1)
  })
})

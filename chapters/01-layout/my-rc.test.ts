import { checkedHeap } from 'reinventing-rc/heap'
import { expect, test } from 'vitest'
import { testStage } from '../stage.helper.ts'
import { buildNew } from './contract.suite.ts'
import * as snapshot from './my-rc.ts'

testStage(buildNew, snapshot)

test('the chapter ends on a leak: nothing destroys the value or frees the block', () => {
  using heap = checkedHeap()
  const log = []
  snapshot.MyRc.new('Ada', (name) => log.push(name))

  expect(log).toEqual([])
  expect(heap.leaks()).toMatchObject([{ cause: 'handle-not-dropped', size: 40 }])
})

import { MyRc } from 'reinventing-rc'
import { checkedHeap } from 'reinventing-rc/heap'
import { beforeEach, expect, test } from 'vitest'

// Put this in one of vitest's `setupFiles` to check every test.
beforeEach(() => {
  const heap = checkedHeap()
  return () => {
    heap[Symbol.dispose]()
    heap.assertNoLeaks()
  }
})

test('a request shares the config', () => {
  using config = MyRc.new({ port: 8080 })
  using forRequest = config.clone()
  expect(forRequest.value.port).toBe(8080)
})

import { checkedHeap } from 'reinventing-rc/heap'
import { afterEach, beforeEach } from 'vitest'

/**
 * Gives each test of the enclosing `describe` a checked heap of its own, and fails a test that
 * leaks. Returns a function that gives the running test's heap.
 */
export function underCheckedHeap({ leaksAllowed = false, ...options } = {}) {
  let heap
  beforeEach(() => {
    heap = checkedHeap(options)
  })
  afterEach((context) => {
    heap[Symbol.dispose]()
    // A test that failed half-way has usually left handles behind. That is not the news.
    const failed = context?.task?.result?.state === 'fail'
    if (!leaksAllowed && !failed) heap.assertNoLeaks()
  })
  return () => heap
}

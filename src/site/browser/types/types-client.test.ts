import { expose } from 'comlink'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { TypesClient } from './types-client.ts'

class Service {
  answer = () => 42
}

function setUp(download = async () => ({})) {
  const workers = []
  const client = new TypesClient(() => {
    const { port1, port2 } = new MessageChannel()
    expose(Service, port2)
    workers.push(Object.assign(port1, { terminate: vi.fn(() => port1.close()) }))
    return port1
  }, download)
  return { client, workers, ask: () => client.ask((service) => service.answer()) }
}

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] }))
afterEach(() => vi.useRealTimers())

test('a worker that hangs is ended, and after a rest another takes its place', async () => {
  const { client, workers, ask } = setUp()
  expect(await ask()).toBe(42)

  const hung = client.ask(() => new Promise(() => {}))
  await vi.advanceTimersByTimeAsync(20_000)
  expect(await hung).toBeUndefined()
  expect(workers[0].terminate).toHaveBeenCalled()
  expect(await ask()).toBeUndefined()

  await vi.advanceTimersByTimeAsync(10_000)
  expect(await ask()).toBe(42)
  expect(workers).toHaveLength(2)
})

test('a failed download is tried again', async () => {
  const { ask } = setUp(vi.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValue({}))
  expect(await ask()).toBeUndefined()
  await vi.advanceTimersByTimeAsync(10_000)
  expect(await ask()).toBe(42)
})

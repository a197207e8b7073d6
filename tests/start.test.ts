// `npm start`, with a stand-in for the build. The benchmark's section "start" runs it whole.
import { spawnSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { packageRoot } from '../src/catalogue/package-root.ts'
import { serve } from '../src/workshop/book-server/serve.ts'
import { scratchFolder } from './command.helper.ts'

const siteFolder = join(scratchFolder(afterAll), 'site')
mkdirSync(siteFolder)
writeFileSync(join(siteFolder, 'index.html'), 'the book')

const ensureSite = vi.fn()
vi.doMock('../src/workshop/book-server/built-site.ts', () => ({ siteFolder }))
vi.doMock('../scripts/site/build-site.ts', () => ({ ensureSite }))
const { startBook, startCommand } = await import('../scripts/site/start-book.ts')

const optionsOf = (...args) => startCommand().parse(args, { from: 'user' }).opts()
const said = () => console.log.mock.calls.join('\n')
const address = () => /http:\S+/.exec(said())[0]

async function start() {
  const served = await startBook(optionsOf('--port', '0'))
  onTestFinished(() => served.close())
}

beforeEach(() => {
  vi.spyOn(console, 'log').mockImplementation(() => {})
  ensureSite.mockReset().mockResolvedValue({ succeeded: true, log: '' })
})
afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

test('the origin is the one under which readers have work stored', async () => {
  expect(optionsOf()).toEqual({ host: 'localhost', port: 5173 })
  await start()
  expect(address()).toMatch(/^http:\/\/localhost:\d+\/$/)
})

test('a fresh site is served with no word of a build', async () => {
  await start()
  expect(await (await fetch(address())).text()).toBe('the book')
  expect(said()).not.toMatch(/building/i)
})

test('during a build, the terminal and the address say so, and then the book opens', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'performance'] })
  let finish
  const building = new Promise((began) => {
    ensureSite.mockImplementation((_, onStale) => {
      onStale()
      began()
      return new Promise((resolve) => (finish = resolve))
    })
  })
  const started = start()
  await building
  vi.advanceTimersByTime(30_000)
  expect(said()).toMatch(/Building the book[^]*Still building: 30 s/)
  expect(said()).not.toContain('ready')

  const waiting = await fetch(address())
  expect([waiting.status, waiting.headers.get('refresh')]).toEqual([503, '2'])
  expect(await waiting.text()).toMatch(/Building the book[^]*30 s so far/)

  finish({ succeeded: true, log: '' })
  await started
  vi.advanceTimersByTime(30_000)
  expect(said()).toMatch(/ready. Press Ctrl\+C to stop.$/)
  expect(await (await fetch(address())).text()).toBe('the book')
})

test('a failed build shows its log, and gives the port back', async () => {
  ensureSite.mockResolvedValue({ succeeded: false, log: 'index.md:3 is broken' })
  await expect(start()).rejects.toThrow(/index.md:3 is broken\nThe book does not build/)
  const again = await serve(siteFolder, Number(new URL(address()).port), { host: 'localhost' })
  again.close()
})

test('BOOK_CHAPTERS limits the build, and the terminal says so', async () => {
  vi.stubEnv('BOOK_CHAPTERS', '03')
  await start()
  expect(ensureSite.mock.calls[0][0]).toEqual({ BOOK_CHAPTERS: '03' })
  expect(said()).toContain('partial: BOOK_CHAPTERS=03')
})

test('the real command refuses a taken port before it builds, and what is no port', async () => {
  const other = await serve(siteFolder, 0, { host: 'localhost' })
  onTestFinished(() => other.close())
  const { port } = new URL(other.origin)
  const npmStart = (port) =>
    spawnSync(`npm start --silent -- --port ${port}`, {
      cwd: packageRoot,
      shell: true,
      encoding: 'utf8',
    })

  const taken = npmStart(port)
  expect(taken).toMatchObject({ status: 1, stdout: '' })
  expect(taken.stderr).toMatch(new RegExp(`Port ${port} is in use.*\n.*answers.*\n.*--port`))
  expect(npmStart('http')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('"http" is not a port'),
  })
})

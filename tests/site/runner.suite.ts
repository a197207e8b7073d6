// Code that misbehaves, in the built site's own workers.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { build, type Plugin } from 'esbuild'
import { expect, test } from 'vitest'
import { listExercises, starterSource } from '../../src/catalogue/catalogue.ts'
import { packageRoot } from '../../src/catalogue/package-root.ts'
import { siteFolder } from '../../src/workshop/book-server/built-site.ts'
import type { Visitor } from './browser.ts'

const exercise = listExercises().find(({ id }) => id === 'first-using')!
const starter = starterSource(exercise)
const LINE = starter.split('\n').findIndex((it) => it.includes('function countLines')) + 2

/** The starter, with `code` on `LINE`, which the first tests do not reach. */
const answerWith = (code: string) => starter.replace(/function countLines.*\n/, `$&${code}\n`)

/** The site keeps its `Runner` to itself, so the tests bundle another, for the same workers. */
async function runnerScript(): Promise<string> {
  const files = readdirSync(join(siteFolder, 'assets/tools'))
  const urls = Object.fromEntries(files.map((it) => [it.split('.')[0], `/assets/tools/${it}`]))
  const assets: Plugin = {
    name: 'assets',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^virtual:/ }, ({ path }) => ({ path, namespace: 'urls' }))
      onLoad({ filter: /./, namespace: 'urls' }, () => ({
        contents: JSON.stringify(urls),
        loader: 'json',
      }))
    },
  }
  const contents = `import { Runner } from './src/site/browser/runs/runner.ts'; self.runner = new Runner()`
  const stdin = { contents, resolveDir: packageRoot }
  const { outputFiles } = await build({ stdin, bundle: true, write: false, plugins: [assets] })
  return outputFiles[0]!.text
}

export async function startRunner({ open }: Visitor) {
  const page = await open('/', { before: (it) => it.clock.install() })
  await page.addScriptTag({ content: await runnerScript() })
  const call = (method: string, ...args: unknown[]) =>
    page.evaluate(`runner.${method}(...${JSON.stringify(args)})`)
  return { page, call, run: (source: string) => call('run', 'a.ts', source) }
}

export function runnerTests(visitor: Visitor): void {
  test('code that would never end is stopped and named', { timeout: 120_000 }, async () => {
    const { call, run } = await startRunner(visitor)
    const [loop, ...programs] = await Promise.all([
      call('check', exercise, answerWith('while (true) {}')),
      run('await new Promise(() => {})'),
      run('setInterval(() => {}, 100)'),
      run('\nfor (;;) console.log("<b>".repeat(1000))'),
      run('\nfor (const all = []; ; ) all.push(new Uint8Array(2 ** 24))'),
      run('\nclose()'),
    ])
    const stopped = loop.tests.findIndex(({ name }) => name === loop.problem.test)
    expect(loop).toMatchObject({ status: 'timeout', problem: { kind: 'loop', line: LINE } })
    expect(loop.tests[stopped - 1].failure).toBeDefined()
    expect(loop.tests[stopped + 1].status).toBe('not-run')

    expect(programs.map(({ failure }) => failure)).toMatchObject([
      { kind: 'stuck', message: expect.stringContaining('neither resolved nor rejected') },
      { kind: 'stuck', message: expect.stringContaining('never cleared') },
      { kind: 'output', line: 2 },
      { kind: 'memory', line: 2 },
      { kind: 'exit', line: 2 },
    ])
    expect(programs[2].output).toMatch(/^[<b>\n]{20001}… \(cut short\)$/)
    expect(new Set(programs.map(({ replay }) => replay.ending))).toEqual(new Set(['stopped']))
  })

  test('a main that keeps what it makes is stopped, and any other runs unguarded', async () => {
    const { call } = await startRunner(visitor)
    const main = (body) => call('main', 'a.ts', `export function main() {\n${body}\n}`)
    for (const keep of ['all.push({ i })', 'all[i] = { i }', 'all = { next: all }']) {
      const { failure } = await main(`for (let i = 0, all = []; ; i++)\n${keep}`)
      expect(failure, keep).toMatchObject({ kind: 'memory', line: 3 })
    }
    const { output } = await main('for (const _ of [1]) console.log(String(main))')
    expect(output.match(/function main|guard/g)).toEqual(['function main'])
  })

  test('a worker that cannot stop itself is ended, and the next run works', async () => {
    const { page, run } = await startRunner(visitor)
    await page.evaluate(() => {
      self.spinning = new Promise((done) => (new BroadcastChannel('a').onmessage = () => done()))
    })
    const spinning = run(`new BroadcastChannel('a').postMessage(0); eval('for (;;) {}')`)
    await page.evaluate('spinning')
    await page.clock.runFor(25_000)
    expect((await spinning).failure.message).toContain('still running after 25 s')

    const compiling = run(`${'(a = '.repeat(60)}1`)
    await page.evaluate('0')
    await page.clock.runFor(20_000)
    expect((await compiling).failure.message).toContain('still compiling after 20 s')

    const aborted = await page.evaluate(`(async () => {
      const stop = new AbortController()
      new BroadcastChannel('b').onmessage = () => stop.abort('enough')
      const source = "new BroadcastChannel('b').postMessage(0); for (;;) {}"
      return runner.run('a.ts', source, { signal: stop.signal }).catch((reason) => reason)
    })()`)
    expect(aborted).toBe('enough')
    expect((await run('console.log(1)')).output).toBe('1')
    // The compiler, and a spare for the next run.
    await expect.poll(() => page.workers().length, { timeout: 20_000 }).toBe(2)
  })

  test('errors have their line, and no run affects another', async () => {
    const { call, run } = await startRunner(visitor)
    for (const [code, message] of [
      ['void Promise.reject(new Error("stray"))', 'stray'],
      ['setTimeout(() => { throw new RangeError("late") }, 5)', 'RangeError: late'],
      ['const f = () => f() + 1; f()', expect.stringContaining('stack overflowed')],
    ]) {
      expect((await run(`\n${code}`)).failure).toEqual({ message, line: 2 })
    }

    const thrown = await run(`import { MyRc } from 'reinventing-rc'; throw MyRc.new(1).value`)
    expect(thrown.leakReport).toContain('1 block leaked')

    const deep = 'const f = (n) => n && f(n - 1) + 1; console.log(f(2000))'
    expect(await run(deep)).toMatchObject({ output: '2000', replay: { ending: 'success' } })

    const source = `import { MyRc } from 'reinventing-rc'
      using one = MyRc.new(globalThis.seen)
      console.log(one)
      globalThis.seen = true
      setTimeout(() => MyRc.new(2), 5)`
    for (const result of [await run(source), await run(source)]) {
      expect(result).toMatchObject({
        output: 'MyRc { value: undefined, strong: 1, weak: 0 }',
        leakReport: expect.stringContaining('allocated at a.ts:5'),
        replay: { ending: 'leak' },
      })
    }

    expect((await call('main', 'a.ts', 'export {}')).failure.message).toContain('no main to run')
    await expect(call('replay', exercise, 'let a = (', 0)).rejects.toThrow('Syntax error')
  })
}

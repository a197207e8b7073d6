// What depends on the JavaScript engine, in the page's run worker and in Node. It needs no built site.
import { build } from 'esbuild'
import { chromium } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { listExercises, solutionSource, starterSource } from '../../src/catalogue/catalogue.ts'
import { readText } from '../../src/catalogue/files.ts'
import { packageRoot } from '../../src/catalogue/package-root.ts'
import { Preparer } from '../../src/runner/compile/prepare.ts'
import { beyondTheLanguage, withinTheLanguage } from '../../src/runner/engine/language.fixture.ts'
import { Grader } from '../../src/runner/node/grader.ts'
import { verdictOf } from '../../src/runner/verdict.ts'
import { librarySpecifiers } from '../../src/runner/web/specifiers.ts'
import { executablePath } from './browser.ts'

describe.skipIf(!executablePath)('the page and the terminal agree', () => {
  const preparer = new Preparer(readText, [...librarySpecifiers])
  let grader, browser, page

  beforeAll(async () => {
    grader = new Grader()
    const { outputFiles } = await build({
      entryPoints: [`${packageRoot}/src/site/browser/runs/run.worker.ts`],
      bundle: true,
      write: false,
      target: 'es2022',
    })
    browser = await chromium.launch({ executablePath })
    page = await browser.newPage()
    await page.context().route('**', (route) => {
      const isScript = route.request().url().endsWith('.js')
      const script = { contentType: 'text/javascript', body: outputFiles[0].text }
      return route.fulfill(isScript ? script : { contentType: 'text/html', body: '' })
    })
    await page.goto('http://localhost/')
  })
  afterAll(() => Promise.all([grader?.close(), browser?.close()]))

  const inWorker = (job) =>
    new Promise((done) => {
      const [worker, { port1, port2: port }, events] = [
        new Worker('run.js'),
        new MessageChannel(),
        [],
      ]
      port1.onmessage = ({ data }) => {
        events.push(data)
        if (data.type !== 'ended') return
        worker.terminate()
        done(events)
      }
      worker.postMessage({ task: { type: 'check', job }, port }, [port])
    })

  async function agreedVerdict(id, edit) {
    const exercise = listExercises().find((it) => it.id === id)
    const source = edit(solutionSource(exercise), starterSource(exercise))
    const [events, verdict] = await Promise.all([
      page.evaluate(inWorker, preparer.prepare(exercise, source)),
      grader.check(exercise, source),
    ])
    expect(verdictOf(events)).toEqual(verdict)
    return verdict
  }

  test.each(beyondTheLanguage)('on `%s`', async (code, name) => {
    const { problem } = await agreedVerdict('first-using', (right) => `${code}\n${right}`)
    expect(problem.message).toContain(name)
  })

  test('on what the language has', async () => {
    const verdict = await agreedVerdict('first-using', (right) => `${withinTheLanguage}\n${right}`)
    expect(verdict.status).toBe('passed')
  })

  test('on an overflow', async () => {
    const { problem } = await agreedVerdict('build-weak', (right) =>
      right.replace(/(static new<[^]*?)return new MyRc\(.*/, '$1return MyRc.new(value, destroy)'),
    )
    expect(problem.message).toContain('`MyRc.new` keeps calling itself')
  })

  test('on a diff of what `using` then changes', async () => {
    const { tests } = await agreedVerdict('cyclic-pair', (right) =>
      right.replace('owner.value.other.set(', 'if (!owner.value.other.get()) $&'),
    )
    expect(tests[2].failure.diff).toBe('- Expected\n+ Received\n\n  [\n-   "y",\n+   "z",\n  ]')
  })

  test('on tests in a random order', async () => {
    expect((await agreedVerdict('catch-every-fault', (right) => right)).status).toBe('passed')
    expect((await agreedVerdict('catch-every-fault', (_, starter) => starter)).passed).toBe(1)
  })
})

// The `my-rc` package as a user gets it: packed, and installed outside the checkout.
import { execSync } from 'node:child_process'
import { cpSync, existsSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { build, transformSync } from 'esbuild'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { filesIn, readText } from '../src/catalogue/files.ts'
import { libraryEntries, packageRoot } from '../src/catalogue/package-root.ts'
import { checkedOutput } from '../src/site/book/run-example.ts'
import { node, scratchFolder } from './command.helper.ts'
import { writeFiles } from './grade.helper.ts'
import { usingEveryExport } from './released/exports.helper.ts'

const project = scratchFolder(afterAll)
const installed = join(project, 'node_modules/my-rc')
const tsc = join(packageRoot, 'node_modules/typescript/bin/tsc')
const read = (file) => readFileSync(join(installed, file), 'utf8')
const npm = (cwd, args) => execSync(`npm ${args}`, { cwd, encoding: 'utf8', stdio: 'pipe' })
const printing = (stdout) => ({ code: 0, stdout, stderr: '' })

const program = `
  import { MyRc } from 'my-rc'
  import { adopt } from 'my-rc/adopt'
  import { checkedHeap } from 'my-rc/heap'
  import { collectCycles } from 'my-rc/tracing'
  using heap = checkedHeap()
  using rc = MyRc.new('shared', () => console.log('destroyed'))
  const text: string = rc.value
  adopt(rc, rc)
  collectCycles()
  console.log(text, heap.blocks().length, MyRc.name)
  // @ts-expect-error The types are real, not \`any\`.
  const _wrong: number = rc.value`

const leak = `import { MyRc } from 'my-rc'
  import { checkedHeap } from 'my-rc/heap'
  const heap = checkedHeap()
  const first = MyRc.new(1)
  first.clone()
  first.drop()
  console.log(heap.leaks()[0].message)`

const inBothForms = (programs) =>
  Object.entries(programs).flatMap(([name, text]) => [
    [`${name}.cts`, text],
    [`${name}.mts`, text],
  ])

const sources = {
  ...Object.fromEntries(inBothForms({ main: program, leak, released: usingEveryExport('my-rc') })),
  'readme.mts': /```ts\n([^]*?)```/.exec(readText('scripts/library/README.md'))[1],
  'required.cts': `
    import { MyRc } from 'my-rc'
    export const make = (): MyRc<number> => MyRc.new(1, () => console.log('destroyed'))`,
  'mixed.mts': `
    import { dropFields, MyRc } from 'my-rc'
    import { checkedHeap } from 'my-rc/heap'
    import { make } from './required.cjs'
    using heap = checkedHeap()
    const theirs: MyRc<number> = make()
    using outer = MyRc.new({ theirs }, dropFields)
    console.log(theirs instanceof MyRc, MyRc.strongCount(theirs), heap.blocks().length)`,
}

let shipped
let compiled

beforeAll(async () => {
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'node16',
    lib: ['es2023', 'esnext.disposable', 'dom'],
    sourceMap: true,
  }
  writeFiles(project, {
    ...sources,
    'package.json': '{ "private": true }',
    'tsconfig.json': JSON.stringify({ compilerOptions, files: Object.keys(sources) }),
  })
  const tarball = npm(packageRoot, `run --silent pack:library -- --pack-destination "${project}"`)
  npm(project, `install ./${tarball.trim()} --offline --no-audit --no-fund`)
  shipped = readdirSync(installed, { recursive: true })
    .filter((file) => statSync(join(installed, file)).isFile())
    .map((file) => file.replaceAll('\\', '/'))
  compiled = await node(project, tsc)
}, 240_000)

test('it brings no other package, and runs no script', () => {
  const packages = readdirSync(join(project, 'node_modules'))
  expect(packages.filter((name) => !name.startsWith('.'))).toEqual(['my-rc'])
  const fields = Object.keys(JSON.parse(read('package.json')))
  expect(fields.filter((field) => /dependencies|scripts|bin/i.test(field))).toEqual([])
})

test('it is under 1 MB, with its README and licence and none of the tests', () => {
  const sizes = shipped.map((file) => statSync(join(installed, file)).size)
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(1_000_000)
  expect(shipped.filter((file) => !/^(dist|src)\//.test(file)).sort()).toEqual([
    'LICENSE',
    'README.md',
    'package.json',
  ])
  expect(shipped.filter((file) => /\.(test|suite|helper|fixture)\./.test(file))).toEqual([])
})

test('no example in it imports the other package', () => {
  expect(read('dist/cjs/my-rc/rc.d.ts')).toContain("from 'my-rc'")
  expect(shipped.filter((file) => read(file).includes("'reinventing-rc"))).toEqual([])
})

test('its source maps lead to its source', async () => {
  const mapped = shipped
    .filter((file) => file.endsWith('.map'))
    .flatMap((map) => JSON.parse(read(map)).sources.map((source) => join(dirname(map), source)))
  expect(mapped).toContain(join('src/my-rc/rc.ts'))
  expect(mapped.filter((file) => !existsSync(join(installed, file)))).toEqual([])

  const misuse = `const rc = require('my-rc').MyRc.new(1); rc.drop(); rc.clone()`
  const { stderr } = await node(project, '--enable-source-maps', '-e', misuse)
  const [, line] = /\.clone \(.*rc\.ts:(\d+)/.exec(stderr)
  const above = read('src/my-rc/rc.ts').split('\n').slice(0, line)
  expect(above.findLast((text) => /^ {2}\w.*\{$/.test(text))).toContain('clone()')
})

test('its types hold under module: node16, from .cts, from .mts and between them', () => {
  expect(compiled).toEqual(printing(''))
})

test("its README's example runs", async () => {
  expect(await node(project, 'readme.mjs')).toEqual(printing('closed app.log\n'))
})

describe.each([
  ['import', 'm', 'await import'],
  ['require', 'c', 'require'],
])('from %s', (_, kind, load) => {
  test('all four entry points work together', async () => {
    expect(await node(project, `main.${kind}js`)).toEqual(printing('shared 1 MyRc\ndestroyed\n'))
  })

  test('everything that reinventing-rc released is exported', async () => {
    expect(await node(project, `released.${kind}js`)).toEqual(printing(''))
  })

  test.each(libraryEntries)('the names are those of $specifier', async ({ specifier }) => {
    const names = `Object.keys(${load}('${specifier.replace('reinventing-rc', 'my-rc')}'))`
    writeFiles(project, { [`names.${kind}js`]: `console.log(${names}.sort().join())` })
    const expected = Object.keys(await import(specifier)).sort()
    expect(await node(project, `names.${kind}js`)).toEqual(printing(`${expected}\n`))
  })

  test("the checked heap names the user's line, with source maps and without", async () => {
    const file = `leak.${kind}js`
    const lines = readFileSync(join(project, file), 'utf8').split('\n')
    const line = lines.findIndex((text) => text.includes('.clone()')) + 1
    expect((await node(project, file)).stdout).toContain(`${file}:${line}`)
    const { stdout } = await node(project, '--enable-source-maps', file)
    expect(stdout).toContain(`leak.${kind}ts:5`)
  })
})

test("the checked heap names the user's line from a copy outside node_modules", async () => {
  cpSync(installed, join(project, 'vendor'), { recursive: true })
  writeFiles(project, {
    'vendored.cjs': `const heap = require('./vendor/dist/cjs/heap').checkedHeap()
      require('./vendor').MyRc.new(1)
      console.log(heap.leaks()[0].message)`,
  })
  expect((await node(project, 'vendored.cjs')).stdout).toContain('vendored.cjs:2')
})

describe('a program that uses both import and require gets one library', () => {
  const expected = printing('true 1 2\ndestroyed\n')

  test('in Node', async () => {
    expect(await node(project, 'mixed.mjs')).toEqual(expected)
  })

  test('where require cannot load an ES module', async () => {
    expect(await node(project, '--no-experimental-require-module', 'mixed.mjs')).toEqual(expected)
  })

  test.each(['browser', 'node', 'neutral'])('in a bundle for the platform %s', async (platform) => {
    const outfile = `bundle-${platform}.mjs`
    const options = { absWorkingDir: project, bundle: true, format: 'esm', platform, outfile }
    await build({ ...options, entryPoints: ['mixed.mjs'] })
    expect(await node(project, outfile)).toEqual(expected)
  })
})

test('a bundler leaves out the entry points that are not imported', async () => {
  const stdin = { contents: `export { MyRc } from 'my-rc'`, resolveDir: project }
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false })
  expect(outputFiles[0].text).toContain('strongCount')
  expect(outputFiles[0].text).not.toMatch(/function (checkedHeap|adopt|collectCycles)\b/)
})

describe('the recipes of "Using it in a service"', () => {
  const recipes = 'docs/examples/service'
  const book = join(project, 'book')
  const here = join(book, recipes)
  const onMyRc = (file) => readText(file).replaceAll("from 'reinventing-rc", "from 'my-rc")
  const asJavaScript = (source) =>
    transformSync(source.replaceAll(".ts'", ".js'"), { loader: 'ts', target: 'es2022' }).code

  beforeAll(() => {
    const files = [...filesIn(recipes, '.ts'), 'chapters/11-real-resources/scratch.ts']
    const programs = files.map((file) => [file.replace(/ts$/, 'js'), asJavaScript(onMyRc(file))])
    writeFiles(book, { ...Object.fromEntries(programs), 'package.json': '{ "type": "module" }' })
  })

  test.each([
    ['shared-pool', 'the server has let go\nrows of SELECT 1\nrows of SELECT 2\npool ended'],
    [
      'return-await',
      'pool ended\nError: The pool ended during SELECT 1\npool ended\nrows of SELECT 2',
    ],
    ['discarded-lines', '1 of 1000 lines written'],
    ['shared-stream', '1000 lines, every byte kept: true'],
  ])('%s prints in plain Node what its page shows', async (name, output) => {
    expect(await node(here, `${name}.js`)).toEqual(printing(`${output}\n`))
    expect(await checkedOutput(`${recipes}/${name}.ts`)).toBe(output)
  })

  test("a stream's early error comes out of the last drop", async () => {
    const [recipe] = onMyRc(`${recipes}/shared-stream.ts`).split('using file =')
    const failing = `${recipe}
      const log = openLog('no such folder/app.log')
      await new Promise((resolve) => log.value.on('close', resolve))
      await new Promise(setImmediate)
      await log.dropAsync().catch(({ code }) => console.log(code))`
    writeFiles(here, { 'failing.js': asJavaScript(failing) })
    expect(await node(here, 'failing.js')).toEqual(printing('ENOENT\n'))
  })

  test('a stack drops what it has on failure, and hands it over on success', async () => {
    expect((await checkedOutput(`${recipes}/stack.ts`)).split('\n')).toEqual([
      'closed the cache of nobody',
      'Error: no such user, and owners of the config: 1',
      'the session keeps the config',
      'closed the cache of Ada',
      'closed the config',
    ])
  })

  test('the leak check passes a clean test, and names the line in a leaky one', async () => {
    const clean = onMyRc(`${recipes}/leak-check.test.ts`)
    const leaky = clean.replace('using forRequest', 'const forRequest')
    const line = leaky.split('\n').findIndex((text) => text.includes('const forRequest')) + 1
    const root = join(project, 'tested')
    writeFiles(root, { 'clean.test.ts': clean, 'leaky.test.ts': leaky, 'node_modules/.keep': '' })
    const vitest = join(root, 'node_modules/vitest')
    symlinkSync(join(packageRoot, 'node_modules/vitest'), vitest, 'junction')

    const { stdout } = await node(root, join(vitest, 'vitest.mjs'), 'run', '--reporter=json')
    const results = JSON.parse(stdout).testResults.sort((a, b) => a.name.localeCompare(b.name))
    expect(results.flatMap(({ assertionResults }) => assertionResults)).toMatchObject([
      { status: 'passed' },
      {
        status: 'failed',
        failureMessages: [expect.stringContaining(`leaky.test.ts:${line} was never dropped`)],
      },
    ])
  })

  test('the watcher names the line that leaks, and no other', async () => {
    writeFiles(here, {
      'serve.js': `import './watcher.js'
        import { MyRc } from 'my-rc'
        const pool = MyRc.new('pool')
        const careful = () => pool.clone().drop()
        const careless = () => void pool.clone()
        for (let request = 0; request < 10_000; request++) careful(), careless()
        for (let round = 0; round < 5; round++) gc(), await new Promise((go) => setTimeout(go, 10))
        pool.drop()`,
    })
    const { code, stderr } = await node(here, '--expose-gc', 'serve.js')
    expect(code, stderr).toBe(0)
    expect(new Set(stderr.match(/[\w-]+\.js:\d+/g))).toEqual(new Set(['serve.js:5']))
  })
})

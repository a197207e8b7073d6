// `book` and its server. tests/package.test.ts has the installed command serve the real site.
import { mkdirSync, writeFileSync } from 'node:fs'
import { request } from 'node:http'
import { dirname, join } from 'node:path'
import { Command } from 'commander'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { addBookCommand } from '../src/workshop/cli/book.ts'
import { serve } from '../src/workshop/book-server/serve.ts'
import { scratchFolder } from './command.helper.ts'

const root = scratchFolder(afterAll)
const site = join(root, 'docs/.vitepress/dist')
let server

function write(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text)
  }
}

/** Sends the path as it is written. `fetch` would resolve the dots first. */
function ask(path, options = {}) {
  return new Promise((resolve, reject) => {
    request(server.origin, { path, ...options }, async (response) => {
      const body = (await response.setEncoding('utf8').toArray()).join('')
      resolve({ status: response.statusCode, type: response.headers['content-type'], body })
    })
      .on('error', reject)
      .end()
  })
}

beforeAll(async () => {
  write(site, {
    'index.html': 'home',
    '404.html': 'no such page',
    'chapters/03-weak/index.html': 'weak',
    'chapters/03-weak/playbook.html': 'playbook',
    'assets/@search.js': 'script',
    '../outside.html': 'outside',
    '../dist-sibling/index.html': 'outside',
  })
  server = await serve(site)
})
afterAll(() => server.close())

describe('the server', () => {
  test('listens on the loopback address alone', () => {
    expect(new URL(server.origin).hostname).toBe('127.0.0.1')
  })

  test.each([
    ['/', 'home', 'html'],
    ['/chapters/03-weak/', 'weak', 'html'],
    ['/chapters/03-weak/playbook.html?from=heap', 'playbook', 'html'],
    ['/chapters/03-weak/playbook', 'playbook', 'html'],
    ['/assets/%40search.js', 'script', 'javascript'],
  ])('serves %s', async (path, body, type) => {
    expect(await ask(path)).toEqual({ status: 200, body, type: `text/${type}; charset=utf-8` })
  })

  test.each([
    '/missing',
    '/assets/',
    '/../outside.html',
    '/../outside',
    '/assets/../../outside.html',
    '/../dist-sibling/',
    '/%2e%2e/outside.html',
    '/%2E%2E%2Foutside.html',
    '/%252e%252e/outside.html',
    '/%c0%ae%c0%ae/outside.html',
    '/..\\outside.html',
    '/..%5coutside.html',
    '/../outside.html%00',
    '/%',
  ])('answers %s with the "no such page" page', async (path) => {
    expect(await ask(path)).toMatchObject({ status: 404, body: 'no such page' })
  })

  test('does not take a path for an absolute one', async () => {
    const path = `/${encodeURIComponent(join(site, '../outside.html'))}`
    expect(await ask(path)).toMatchObject({ status: 404 })
  })

  test('outlives a request that makes no sense', async () => {
    expect(await ask('/', { headers: { range: 'bytes=99-' } })).toMatchObject({ status: 416 })
    expect(await ask('/', { method: 'DELETE' })).toMatchObject({ status: 404 })
    await ask('/', { headers: { range: 'bytes=3-1' } })
    expect(await ask('/')).toMatchObject({ status: 200, body: 'home' })
  })
})

describe('the command', () => {
  async function refusalOf(packageRoot, ...args) {
    vi.resetModules()
    vi.doMock('../src/catalogue/package-root.ts', () => ({ packageRoot }))
    const program = new Command()
    addBookCommand(program, { command: 'rc', cwd: root })
    const error = await program.parseAsync(['book', ...args], { from: 'user' }).catch((it) => it)
    expect(error.name).toBe('UsageError')
    return error.message
  }

  test.each(['http', '', '-1', '80.5', '65536', '0x50', '1e3'])(
    'refuses the port "%s"',
    async (it) => {
      expect(await refusalOf(root, '--port', it)).toContain(`"${it}" is not a port`)
    },
  )

  test('names a port that is in use, and a way out', async () => {
    const { port } = new URL(server.origin)
    const message = await refusalOf(root, '--port', port)
    expect(message).toContain(`Port ${port} is in use`)
    expect(message).toContain('rc book --port 0')
  })

  test('says how to build the site in a clone', async () => {
    write(root, { 'clone/docs/.vitepress/config.ts': '' })
    expect(await refusalOf(join(root, 'clone'), '--port', '0')).toContain('npm run build')
  })

  test('says how to remake a package that has no site', async () => {
    expect(await refusalOf(join(root, 'installed'), '--port', '0')).toContain('npm pack')
  })
})

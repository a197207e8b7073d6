// Serves what the editor and the runner download. `src/site/browser/assets.ts` is the other end.
import { createHash } from 'node:crypto'
import { extname } from 'node:path'
import type { Plugin } from 'vitepress'
import { bookFiles, typeFiles } from './files.ts'
import { bundleWorkers } from './workers.ts'

const FOLDER = 'assets/tools/'
const MODULE = 'virtual:assets'
const RESOLVED = `\0${MODULE}`

type Assets = Map<string, string>

/** Each name is `<asset>.<hash>.<extension>`, so a page never meets another release's file. */
async function makeAssets(): Promise<Assets> {
  return new Map([
    ...(await bundleWorkers()),
    jsonAsset('book-files', bookFiles()),
    jsonAsset('type-files', typeFiles()),
  ])
}

function jsonAsset(name: string, value: unknown): [name: string, text: string] {
  const text = JSON.stringify(value)
  return [`${name}.${createHash('sha256').update(text).digest('hex').slice(0, 8)}.json`, text]
}

export function assetsPlugin(base: string): Plugin {
  let made: Promise<Assets> | undefined
  const assets = (): Promise<Assets> => (made ??= makeAssets())
  let isForServer = false

  return {
    name: 'book-assets',
    configResolved: (config) => void (isForServer = Boolean(config.build.ssr)),
    resolveId: (id) => (id === MODULE ? RESOLVED : undefined),

    async load(id) {
      if (id !== RESOLVED) return undefined
      const urls = [...(await assets()).keys()].map((it) => [it.split('.')[0], base + FOLDER + it])
      return `export default ${JSON.stringify(Object.fromEntries(urls))}`
    },

    async generateBundle() {
      if (isForServer) return
      for (const [name, source] of await assets()) {
        this.emitFile({ type: 'asset', fileName: FOLDER + name, source })
      }
    },

    configureServer({ watcher, moduleGraph, middlewares }) {
      watcher.on('all', (_, path) => {
        const module = moduleGraph.getModuleById(RESOLVED)
        if (!module || extname(path) !== '.ts') return
        made = undefined
        moduleGraph.invalidateModule(module)
      })
      middlewares.use(base + FOLDER, ({ url = '' }, response, next) => {
        assets().then((files) => {
          const text = files.get(url.slice(1))
          if (text === undefined) return next()
          const type = extname(url) === '.js' ? 'text/javascript' : 'application/json'
          response.setHeader('Content-Type', `${type}; charset=utf-8`).end(text)
        }, next)
      })
    },
  }
}

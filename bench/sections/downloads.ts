import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { siteFolder } from '../../src/workshop/book-server/built-site.ts'
import type { Figures, Findings } from '../../src/site/figures/results.ts'
import { requireWholeSite } from '../site.ts'

/** The large files that an exercise page adds, by their paths in assets/ up to the hash. */
const parts = {
  editor: ['chunks/editor', 'chunks/highlight'],
  compiler: ['tools/shared'],
  types: ['tools/type-files'],
  runner: ['tools/run', 'tools/book-files'],
}

function filesCalled(name: string): Buffer[] {
  const assets = join(siteFolder, 'assets')
  const paths = readdirSync(assets, { recursive: true, encoding: 'utf8' }).filter((path) =>
    path.startsWith(`${join(name)}.`),
  )
  if (paths.length === 0) throw new Error(`The built site has no assets/${name}.* any more.`)
  return paths.map((path) => readFileSync(join(assets, path)))
}

export async function downloads(): Promise<Findings> {
  await requireWholeSite()
  const figures: Figures = {}
  for (const [part, names] of Object.entries(parts)) {
    const value = names.flatMap(filesCalled).reduce((sum, file) => sum + gzipSync(file).length, 0)
    figures[`download.${part}`] = { value, unit: 'bytes' }
  }
  return { figures }
}

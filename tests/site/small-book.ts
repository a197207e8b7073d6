// Builds a throwaway book with the real site, for tests that need pages of their own.
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { realpathSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { packageRoot } from '../../src/catalogue/package-root.ts'
import { buildSite, type Build } from '../../scripts/site/build-site.ts'

export interface SmallBook extends Build {
  outDir: string
  remove(): void
}

const borrowed = [
  'chapters/fault.ts',
  'docs/.vitepress',
  'docs/playbook.md',
  'docs/public',
  'package-lock.json',
  'package.json',
  'src',
  'bench',
  'tsconfig.json',
]

const folders = ['docs/appendix/examples', 'docs/examples', 'exercises', 'solutions']

/** The real ones link to pages that a small book lacks. */
const ownPages = {
  'docs/index.md': page('Home'),
  'docs/exercises.md': page('Exercises', '@all-exercises'),
  'docs/playground.md': page('Playground', '@playground'),
}

export async function buildSmallBook(
  files: Record<string, string>,
  env: Record<string, string> = {},
): Promise<SmallBook> {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'small-book-')))
  for (const path of borrowed) {
    cpSync(join(packageRoot, path), join(root, path), {
      recursive: true,
      filter: (source) => !['dist', 'cache', '.temp'].includes(basename(source)),
    })
  }
  symlinkSync(join(packageRoot, 'node_modules'), join(root, 'node_modules'), 'junction')
  for (const folder of folders) mkdirSync(join(root, folder), { recursive: true })
  for (const [path, text] of Object.entries({ ...ownPages, ...files })) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), text)
  }

  return {
    ...(await buildSite(root, env)),
    outDir: join(root, 'docs/.vitepress/dist'),
    remove: () => rmSync(root, { recursive: true, force: true }),
  }
}

export function fence(...lines: string[]): string {
  return ['```ts', ...lines, '```'].join('\n')
}

export function page(title: string, ...paragraphs: string[]): string {
  return `${[`# ${title}`, ...paragraphs].join('\n\n')}\n`
}

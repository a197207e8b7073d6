import { fileURLToPath } from 'node:url'
import { defaultExclude, defineConfig, mergeConfig, type Plugin } from 'vitest/config'
import { startingWith } from './tests/sequencer.ts'

const src = fileURLToPath(new URL('src', import.meta.url))

export const graded = 'exercises/*/*.test.ts'

/** What needs the built site or a browser, or takes many seconds. Every other file is quick. */
const long = [
  'docs/.vitepress/**/*.test.ts',
  'src/site/**/*.test.ts',
  'scripts/**/*.test.ts',
  'chapters/*/elsewhere.test.ts',
  'tests/{book,released,site}/**/*.test.ts',
  'tests/rust-judge/{judge,my-rc,short-scripts}.test.ts',
  'tests/{bench,exercises,implementation,package,package-library,prepare,vitest-agrees}.test.ts',
  'tests/{book-command,command,grade,grade-folders,grade-isolation,own-way,run,start,watch}.test.ts',
]

/** Vitest starts with the largest files. These are small, and would be left to run alone at the end. */
const slow =
  /\/tests\/(site\/(crawl|exercises|light|playground)|book\/chapters|exercises|vitest-agrees)\.test\.ts$/

/** A graded test imports the starter beside it. This gives it the solution, and changes no other import. */
const solutionForStarter: Plugin = {
  name: 'solution-for-starter',
  enforce: 'pre',
  resolveId(source, importer = '') {
    const [, root, chapter, id] =
      /^(.*)\/exercises\/([^/]+)\/([^/]+)\.test\.ts$/.exec(importer) ?? []
    return id && source === `./${id}.ts` ? `${root}/solutions/${chapter}/${id}.ts` : undefined
  },
}

/** What every way of running the tests starts from. */
export const common = defineConfig({
  resolve: {
    alias: [
      { find: /^reinventing-rc$/, replacement: `${src}/my-rc/index.ts` },
      { find: /^reinventing-rc\/(\w+)$/, replacement: `${src}/$1/index.ts` },
      { find: /^typescript$/, replacement: `${src}/../tests/required-typescript.ts` },
    ],
  },
  test: {
    // The default leaves one core free, which on a small CI machine is half of them.
    maxWorkers: '100%',
    tags: [{ name: 'huge', description: 'Takes seconds, so the mutation test leaves it out' }],
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
})

const notOurs = [...defaultExclude, '**/dist/**', '{.stryker-tmp,workspace}/**']

export default defineConfig({
  test: {
    globalSetup: 'tests/require-rust.ts',
    maxWorkers: '100%',
    sequence: { sequencer: startingWith(slow) },
    projects: [
      {
        test: { name: 'quick', include: ['**/*.test.ts'], exclude: [...notOurs, graded, ...long] },
      },
      { test: { name: 'solutions', include: [graded] }, plugins: [solutionForStarter] },
      { test: { name: 'long', include: long } },
    ].map((project) => mergeConfig(common, project)),
  },
})

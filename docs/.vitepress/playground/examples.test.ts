import { describe, expect, test } from 'vitest'
import { readText } from '../../../src/catalogue/files.ts'
import { withoutMarkers } from '../../../src/site/book/markers.ts'
import { runExample } from '../../../src/site/book/run-example.ts'
import { bookLoader } from '../../../src/site/book/book-loader.ts'
import { recordingConsole } from '../../../src/site/book/output.ts'
import { packageRoot } from '../../../src/catalogue/package-root.ts'
import { bookFiles } from '../assets/files.ts'
import { bookExamples } from './examples.ts'

const examples = Object.entries(bookExamples())

test('an example differs from its page only in where its imports point', () => {
  const withoutPaths = (source) => source.replace(/ from '.*'$/gm, '')
  expect(examples.length).toBeGreaterThan(150)
  for (const [file, { source }] of examples) {
    expect(withoutPaths(source)).toBe(withoutPaths(withoutMarkers(readText(file))))
  }
})

test('every file that an example imports is one that the browser gets', () => {
  const imported = examples.flatMap(
    ([, { source }]) => source.match(/(?<= from '\.\/?).*(?=')/g) ?? [],
  )
  const files = bookFiles()
  expect(imported.length).toBeGreaterThan(100)
  expect(imported.filter((path) => !(path.slice(1) in files))).toEqual([])
})

test('only the examples about streams and threads need Node', () => {
  const needy = examples.filter(([, { needsNode }]) => needsNode)
  expect(needy.map(([, { name, needsNode }]) => `${name} ${needsNode}`)).toEqual([
    'discarded-lines.ts node:events',
    'shared-stream.ts node:stream/promises',
    'atomic-clones.ts node:worker_threads',
    'threads.ts node:worker_threads',
    'two-clones.ts node:worker_threads',
  ])
})

describe('with files in memory', () => {
  const onFiles = examples.filter(([, { usesMemoryFiles }]) => usesMemoryFiles)

  test.each(onFiles)('%s prints what it prints on a disk', async (file, { source }) => {
    const printed = recordingConsole()
    // Any file at the root will do as the place to run it from.
    const place = 'vitest.config.ts'
    const rewrite = (text, path) => (path === place ? source : text)
    await bookLoader({ root: packageRoot, rewrite, globals: { console: printed.console } }).run(
      place,
    )
    expect(printed.text().trimEnd()).toBe((await runExample(file)).output)
  })
})

// The book's programs, as the playground opens them.
import { posix } from 'node:path'
import { type EntryPoint, type Item, withMembers } from '../../../src/site/book/api.ts'
import { filesIn, readText } from '../../../src/catalogue/files.ts'
import { withoutMarkers } from '../../../src/site/book/markers.ts'
import type { Example, Examples } from '../../../src/site/browser/playground/address.ts'
import { listChapters } from '../../../src/catalogue/catalogue.ts'

const SPECIFIER = /(?<=\b(?:from|import) ')[^'\n]+(?='$)/gm
const MEMORY_FILES = './docs/examples/memory-files.ts'
const onDisk = ['node:fs', 'node:fs/promises', './chapters/11-real-resources/scratch.ts']

export function bookExamples(): Examples {
  const folders: [folder: string, from: string][] = [
    ['docs/examples', 'the front page'],
    ['docs/examples/service', 'the recipes for a service'],
    ['docs/appendix/examples', 'the appendices'],
    ...listChapters().map(({ folder, number }): [string, string] => [
      `chapters/${folder}/examples`,
      `chapter ${number}`,
    ]),
  ]
  return Object.fromEntries(
    folders.flatMap(([folder, from]) =>
      filesIn(folder, '.ts')
        .filter((file) => !file.endsWith('.test.ts'))
        .map((file) => [file, fileExample(file, from)]),
    ),
  )
}

export function apiExamples(api: EntryPoint[]): Examples {
  return Object.fromEntries(
    withMembers(api.flatMap(({ items }) => items)).flatMap((item) =>
      item.examples.map(({ code }, index) => [
        apiExampleId(item, index),
        {
          name: 'example.ts',
          source: withoutMarkers(code),
          from: `the API reference for ${item.name.replace('.[', '[')}`,
        },
      ]),
    ),
  )
}

export function apiExampleId({ anchor }: Item, index: number): string {
  return index === 0 ? `api/${anchor}` : `api/${anchor}/${index + 1}`
}

/** Every line stays where it is, because the output and the prose count lines. */
export function fileExample(file: string, from = ''): Example {
  const asWritten = withoutMarkers(sourceAtRoot(file))
  const inMemory = asWritten.replace(SPECIFIER, (specifier) =>
    onDisk.includes(specifier) ? MEMORY_FILES : specifier,
  )
  const needsNode = nodeModulesOf(inMemory).at(-1)
  // Files in memory are no help to a program that needs Node for something else.
  const source = needsNode ? asWritten : inMemory
  return {
    name: posix.basename(file),
    source,
    from,
    ...(source.includes(MEMORY_FILES) && { usesMemoryFiles: true }),
    ...(needsNode && { needsNode }),
  }
}

function sourceAtRoot(file: string): string {
  return readText(file).replace(SPECIFIER, (specifier) =>
    specifier.startsWith('.') ? `./${posix.join(posix.dirname(file), specifier)}` : specifier,
  )
}

/** Those that a program imports, itself or through other files. */
function nodeModulesOf(source: string): string[] {
  const specifiers = new Set(source.match(SPECIFIER))
  // A set's iterator also visits what is added on the way.
  for (const specifier of specifiers) {
    if (!specifier.startsWith('.')) continue
    for (const next of sourceAtRoot(specifier).match(SPECIFIER) ?? []) specifiers.add(next)
  }
  return [...specifiers].filter((specifier) => specifier.startsWith('node:'))
}

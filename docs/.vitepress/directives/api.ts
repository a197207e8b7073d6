// The API reference.
import { type EntryPoint, type Item, readApi, withMembers } from '../../../src/site/book/api.ts'
import { outputOf } from '../../../src/site/book/api-examples.ts'
import { messageOf } from '../../../src/catalogue/files.ts'
import { withoutMarkers } from '../../../src/site/book/markers.ts'
import { cleanPrograms } from '../code/clean-programs.ts'
import { linesOf, typedLines } from '../code/highlight.ts'
import { wrap } from '../code/html.ts'
import { codeBlock, outputBlock } from '../code/listing.ts'
import { typecheck } from '../code/typecheck.ts'
import { builtChapters } from '../pages/contents.ts'
import type { Page } from '../pages/page.ts'
import { apiExampleId } from '../playground/examples.ts'
import { withPlaygroundLink } from '../playground/link.ts'

export async function api(page: Page): Promise<string> {
  const entries = readApi()
  // Whoever builds a few chapters is working on those, and should not wait for these examples.
  if (builtChapters().length > 0 && process.env.BOOK_CHAPTERS)
    return wrap('div', 'class="api"', '_This build of some chapters has no examples._', apiText())
  const examples = withMembers(entries.flatMap(({ items }) => items)).flatMap(
    (item) => item.examples,
  )
  const clean = cleanPrograms(examples.map(({ code }) => code))
  const parts: string[] = []
  const problems: string[] = []

  for (const entry of entries) {
    parts.push(entryHeading(entry), index(entry.items))
    for (const item of withSections(entry)) {
      const lines = linesOf(item.signature)
      const signature = `<div class="signature">${codeBlock(lines, { numbered: false })}</div>`
      parts.push(heading(item), page.embed(signature), prose(item, entry))
      parts.push(isPlainData(item) ? fields(item, entry) : index(item.members))

      for (const [nth, { caption, code }] of item.examples.entries()) {
        try {
          const shown = await example(code, clean.has(code))
          const linked = await withPlaygroundLink(page, page.embed(shown), apiExampleId(item, nth))
          parts.push(markdownOf(caption, entry), linked)
        } catch (error) {
          problems.push(`The example of ${item.name}: ${messageOf(error)}`)
        }
      }
    }
  }
  if (problems.length > 0) throw new Error(problems.join('\n'))
  return wrap('div', 'class="api"', ...parts.filter(Boolean))
}

/** The headings and the prose alone, for the search. */
export function apiText(): string {
  return readApi()
    .flatMap((entry) => [
      entryHeading(entry),
      ...withSections(entry).flatMap((item) => [heading(item), prose(item, entry)]),
    ])
    .join('\n\n')
}

async function example(program: string, isClean: boolean): Promise<string> {
  const source = withoutMarkers(program)
  // Only an example with something to report needs the slower, fuller check.
  const lines = isClean
    ? linesOf(source)
    : typedLines(
        typecheck(source, 'docs/example.ts', { name: 'example.ts', hoverLines: new Set() }),
      )
  const printed = await outputOf(program)
  const code = codeBlock(lines, { numbered: false })
  return `<figure class="code">${code}${printed && outputBlock(printed)}</figure>`
}

function entryHeading({ specifier }: EntryPoint): string {
  return `## \`${specifier}\` {#${specifier.replaceAll('/', '-')}}`
}

function heading({ name, anchor }: Item): string {
  return `${name.includes('.') ? '####' : '###'} \`${name.replace('.[', '[')}\` {#${anchor}}`
}

function index(items: Item[]): string {
  if (items.length === 0) return ''
  const links = items.map((item) => `[\`${ownName(item)}\`](#${item.anchor})`)
  return wrap('div', 'class="api-index"', links.join('\n'))
}

function ownName({ name }: Item): string {
  return name.replace(/^\w+\./, '')
}

/** Each of its members needs no more than a row of a table. */
function isPlainData({ members }: Item): boolean {
  return members.every(({ isField, examples }) => isField && examples.length === 0)
}

/** The items that have a heading of their own. */
function withSections({ items }: EntryPoint): Item[] {
  return items.flatMap((item) => (isPlainData(item) ? [item] : [item, ...item.members]))
}

function fields({ members }: Item, entry: EntryPoint): string {
  const cell = (text: string): string => text.replace(/\s+/g, ' ').replaceAll('|', '\\|')
  const rows = members.map((field) => {
    const signature = `<span id="${field.anchor}">\`${cell(field.signature)}\`</span>`
    return `| ${signature} | ${cell(prose(field, entry))} |`
  })
  return rows.length > 0 ? ['| Field | Notes |', '| - | - |', ...rows].join('\n') : ''
}

function prose({ text, tags }: Item, entry: EntryPoint): string {
  const notes = tags.map(({ name, text }) => {
    if (name === 'param') return text.replace(/^(\w+)(?: -)?/, '`$1`:')
    return `**${name.charAt(0).toUpperCase()}${name.slice(1)}** ${text}`
  })
  return markdownOf([text, ...notes].join('\n\n'), entry)
}

/** Resolves `{@link}`, and keeps a `<T>` outside of code from being read as HTML. */
function markdownOf(text: string, { items }: EntryPoint): string {
  return text
    .replace(/\{@link (\S+?)\}/g, (_, name: string) => {
      const target = withMembers(items).find((item) => item.name === name)
      if (!target) throw new Error(`{@link ${name}} names no public item.`)
      return `[\`${name}\`](#${target.anchor})`
    })
    .replace(/(`+)[^]*?\1|</g, (match) => (match === '<' ? '&lt;' : match))
}

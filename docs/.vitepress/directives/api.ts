// The API reference.
import { type EntryPoint, type Item, readApi, withMembers } from '../../../src/book/api.ts'
import { outputOf, programOf } from '../../../src/book/api-examples.ts'
import { messageOf } from '../../../src/book/files.ts'
import { withoutMarkers } from '../../../src/book/markers.ts'
import { plainLines, typedLines } from '../code/highlight.ts'
import { wrap } from '../code/html.ts'
import { codeBlock, outputBlock } from '../code/listing.ts'
import { typecheck } from '../code/typecheck.ts'
import type { Page } from '../pages/page.ts'

export async function api(page: Page): Promise<string> {
  const entries = readApi()
  const parts: string[] = []
  const problems: string[] = []

  for (const entry of entries) {
    parts.push(entryHeading(entry), index(entry.items))
    for (const item of withMembers(entry.items).filter((item) => !isPlainField(item))) {
      const lines = await plainLines(item.signature, 'ts')
      const signature = `<div class="signature">${codeBlock(lines, { numbered: false })}</div>`
      parts.push(heading(item), page.embed(signature), prose(item, entry), fields(item, entry))
      parts.push(index(item.members.filter((member) => !isPlainField(member))))

      for (const { caption, code } of item.examples) {
        try {
          const shown = await example(programOf(code, [entry, ...entries]))
          parts.push(markdownOf(caption, entry), page.embed(shown))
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
      ...withMembers(entry.items)
        .filter((item) => !isPlainField(item))
        .flatMap((item) => [heading(item), prose(item, entry)]),
    ])
    .join('\n\n')
}

async function example(program: string): Promise<string> {
  // No hover types: they are the costly part, and every signature is on the page already.
  const checking = { name: 'example.ts', hoverLines: new Set<number>() }
  const checked = typecheck(withoutMarkers(program), 'docs/example.ts', checking)
  const code = codeBlock(typedLines(checked), { numbered: false })
  const printed = await outputOf(program)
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

/** A row of a table says all that there is to say about it. */
function isPlainField({ kind, examples, signature }: Item): boolean {
  return kind === 'field' && examples.length === 0 && !signature.includes('\n')
}

function fields({ members }: Item, entry: EntryPoint): string {
  const cell = (text: string): string => text.replace(/\s+/g, ' ').replaceAll('|', '\\|')
  const rows = members.filter(isPlainField).map((field) => {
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

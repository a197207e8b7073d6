// Turns a page as its author wrote it into markdown that VitePress can render by itself.
import type { MarkdownRenderer } from 'vitepress'
import { parseDirective, type Directive } from '../../../src/site/book/directive.ts'
import { inlineFigure } from '../directives/bench.ts'
import { fence } from '../directives/code.ts'
import { exercisePage } from '../directives/exercise-page.ts'
import { runDirective } from '../directives/index.ts'
import { isExercisePage } from '../pages/contents.ts'
import { PageError } from './page-error.ts'
import { Page } from '../pages/page.ts'

/** A directive or a code fence. It spans the lines from `start` up to, but not including, `end`. */
type Part = { start: number; end: number; text: string } & (
  { kind: 'directive'; directive: Directive } | { kind: 'fence'; language: string }
)

/** Inline code is matched too, so that a `@{…}` inside it stays as it is. */
const codeOrFigure = /(`+)(?:(?!\n\n)[^])*?\1|@\{([^}]*)\}/g

export async function expandPage(
  file: string,
  source: string,
  markdown: MarkdownRenderer,
): Promise<string> {
  const page = new Page(file, markdown)
  const problems: string[] = []

  async function attempt(place: string, work: () => Promise<string>): Promise<string> {
    try {
      return await work()
    } catch (error) {
      problems.push(`${place}\n${(error as Error).message.replace(/^/gm, '  ')}`)
      return ''
    }
  }

  async function expand(text: string): Promise<string> {
    const lines = text.split('\n')
    const output: string[] = []
    let next = 0
    for (const part of findParts(text, markdown)) {
      const result = await attempt(placeOf(part, file, source), async () =>
        part.kind === 'fence'
          ? fence(page, part.text, part.language)
          : expand(await runDirective(page, part.directive)),
      )
      output.push(...lines.slice(next, part.start), ...nested(result, lines[part.start] ?? ''))
      next = part.end
    }
    return [...output, ...lines.slice(next)].join('\n')
  }

  const body = await attempt(file, async () =>
    expand(isExercisePage(file) ? exercisePage(page) : source),
  )
  const finished = body.replace(codeOrFigure, (whole, _ticks, words?: string) => {
    try {
      return words === undefined ? whole : inlineFigure(words)
    } catch (error) {
      problems.push(`${file}: ${whole}\n  ${(error as Error).message}`)
      return ''
    }
  })
  if (problems.length > 0) throw new PageError(problems)
  return finished + page.ending()
}

export function findParts(text: string, markdown: MarkdownRenderer): Part[] {
  return markdown.parse(text, {}).flatMap(({ type, map, content, info }): Part[] => {
    if (!map) return []
    const [start, end] = map
    if (type === 'fence') {
      const language = /^[\w+#-]*/.exec(info.trim())?.[0] || 'text'
      return [{ kind: 'fence', start, end, text: content.trimEnd(), language }]
    }
    if (type !== 'inline') return []
    return content.split('\n').flatMap((line, index) => {
      const directive = parseDirective(line)
      const at = start + index
      return directive
        ? { kind: 'directive', directive, start: at, end: at + 1, text: line.trim() }
        : []
    })
  })
}

/** Keeps a result inside the list item or quotation that its part stood in. */
function nested(result: string, firstLine: string): string[] {
  const opening = /^([\s>]|[-*+] |\d+[.)] )*/.exec(firstLine)?.[0] ?? ''
  const indent = opening.replace(/[^\s>]/g, ' ')
  const [first, ...rest] = result.split('\n')
  return [indent, opening + first, ...rest.map((line) => indent + line), indent]
}

/** Looks the part up in the source, because exercise pages are rearranged before they get here. */
function placeOf(part: Part, file: string, source: string): string {
  const wanted = part.text.split('\n').map((line) => line.trim())
  const lines = source.split('\n')
  const index = lines.findIndex((_, start) =>
    wanted.every((line, offset) => lines[start + offset]?.trimEnd().endsWith(line)),
  )
  const what = part.kind === 'fence' ? `the code block that starts \`${wanted[0]}\`` : part.text
  return `${file}${index < 0 ? '' : `:${index + 1}`}: ${what}`
}

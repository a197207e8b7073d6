// The little markdown that tasks and hints use, for a terminal.
import { colour, indent, pageWidth, wrap } from '../../terminal/style.ts'

const LIST_MARK = /^\s*(?:[-*]|\d+\.) /

export function renderMarkdown(markdown: string): string {
  // Split on fences, the code is at the odd places.
  return markdown
    .split(/^ *```.*$/m)
    .flatMap((part, index) => (index % 2 === 1 ? renderCode(part) : renderProse(part)))
    .join('\n\n')
}

function renderCode(code: string): string {
  // What twoslash hides on the page is hidden here too.
  const shown = code
    .replace(/^[^]*\/\/ ---cut(-before)?---\n/, '')
    .replace(/\/\/ ---cut-after---[^]*$/, '')
    .replace(/\/\/ ---cut-start---[^]*?\/\/ ---cut-end---\n/g, '')
    .replace(/^ *\/\/ (@(?!ts-)\w+| *\^\?).*\n/gm, '')
  return colour.cyan(indent(shown.replace(/^\n+|\s+$/g, ''), 4))
}

function renderProse(prose: string): string[] {
  const blocks = prose.split(/\n\s*\n/).map((block) => block.replace(/^\n+|\s+$/g, ''))
  return blocks.filter(Boolean).map((block) => {
    if (block.startsWith('|')) return block
    if (block.startsWith('#')) return colour.bold(renderInline(block.replace(/^#+ /, '')))
    const items = block.split(/\n(?=\s*(?:[-*]|\d+\.) )/)
    return items.map(renderItem).join('\n')
  })
}

/** A paragraph, or a list item with a hanging indent. */
function renderItem(item: string): string {
  const mark = LIST_MARK.exec(item)?.[0] ?? ''
  const text = renderInline(item.slice(mark.length).replace(/\s*\n\s*/g, ' '))
  return mark + indent(wrap(text, pageWidth() - mark.length), mark.length).trimStart()
}

function renderInline(text: string): string {
  const marks = /`([^`]+)`|\*\*(.+?)\*\*|\b_(.+?)_\b|\[([^\]]+)\]\([^)]+\)|\\([*_<>[\]])/g
  return text.replace(marks, (whole, code, bold, italic, link, escaped) => {
    if (code) return colour.isColorSupported ? colour.cyan(code) : whole
    if (bold) return colour.bold(renderInline(bold))
    if (italic) return colour.italic(renderInline(italic))
    return link ? renderInline(link) : escaped
  })
}

// Code that is shown without being run.
import { posix } from 'node:path'
import { exists } from '../../../src/catalogue/files.ts'
import { findRegion, isRegionMarker } from '../../../src/catalogue/regions.ts'
import { listChapters } from '../../../src/catalogue/catalogue.ts'
import { isRust } from '../../../src/site/book/rust.ts'
import { findRustItem } from '../../../src/site/book/rust-items.ts'
import { changeRows } from '../code/changes.ts'
import { type Line, plainLines, typedLines } from '../code/highlight.ts'
import { fold } from '../code/html.ts'
import { codeBlock, figure, type Row } from '../code/listing.ts'
import { fileLines, languageOf, shownSource } from '../code/sources.ts'
import { typecheck } from '../code/typecheck.ts'
import type { Page } from '../pages/page.ts'

export async function fence(page: Page, code: string, language: string): Promise<string> {
  if (language !== 'ts' && language !== 'typescript') {
    return page.embed(codeBlock(await plainLines(code, language), { language, numbered: false }))
  }
  const checked = typecheck(code, page.resolve('code-block.ts'), { name: 'block' })
  return page.embed(codeBlock(typedLines(checked), { numbered: false }))
}

export function snippet(page: Page, path: string, ...names: string[]): string {
  return page.embed(excerpt(page.resolve(path), names))
}

export function snapshot(page: Page): string {
  const file = snapshotOf(page.chapter)
  const summary = `All of <code>my-rc.ts</code> so far <small>${fileLines(file).length} lines</small>`
  return fold(summary, page.embed(codeBlock(wholeFile(file))))
}

export function diff(page: Page): string {
  const chapters = listChapters()
  const previous = chapters[chapters.findIndex(({ folder }) => folder === page.chapter) - 1]
  if (!previous || !exists(snapshotOf(previous.folder))) {
    throw new Error('The chapter before this one has no my-rc.ts to compare with.')
  }
  const rows = changeRows(
    fileLines(snapshotOf(previous.folder)),
    fileLines(snapshotOf(page.chapter)),
  )
  const count = (change: string): number =>
    rows.filter((row) => row !== 'gap' && row.change === change).length
  const size = `${count('add')} lines added, ${count('remove')} removed`
  const summary = `What changed since chapter ${previous.number} <small>${size}</small>`
  return fold(summary, page.embed(codeBlock(rows)))
}

/** The named declarations or regions of a file, or all of it, under a caption. */
export function excerpt(file: string, names: string[] = [], linesOf = fileLines): string {
  const owners = new Set(names.map((name) => /^(\w+)\./.exec(name)?.[1]))
  const [owner] = owners
  const rows = names.length > 0 ? regionRows(file, names, linesOf(file)) : wholeFile(file, linesOf)
  const remark = owner && owners.size === 1 ? `in ${owner}` : ''
  return figure(posix.basename(file), remark, codeBlock(rows, { language: languageOf(file) }))
}

export function wholeFile(file: string, linesOf = fileLines): Row[] {
  return withoutRegionMarks(linesOf(file))
}

function regionRows(file: string, names: string[], lines: Line[]): Row[] {
  const find = isRust(file) ? findRustItem : findRegion
  const regions = names.map((name) => find(shownSource(file), name))

  const rows = regions.flatMap(({ startLine, endLine }, index): Row[] => {
    const own = withoutDocExamples(lines.slice(startLine - 1, endLine))
    const previous = regions[index - 1]
    if (!previous) return own
    const between = lines.slice(previous.endLine, startLine - 1)
    const follows = previous.endLine < startLine && between.every(({ text }) => text === '')
    return follows ? [...between, ...own] : ['gap', ...own]
  })
  return withoutRegionMarks(rows)
}

/** The API reference shows a doc comment's examples. In an excerpt they bury the code. */
function withoutDocExamples(lines: Line[]): Line[] {
  const starts = (line?: Line): boolean => /^\s*\* @example/.test(line?.text ?? '')
  let inside = false
  return lines.filter((line, index) => {
    if (starts(line) || (line.text.trim() === '*' && starts(lines[index + 1]))) inside = true
    else if (line.text.trim() === '*/') inside = false
    return !inside
  })
}

function withoutRegionMarks(rows: Row[]): Row[] {
  return rows.filter((row) => row === 'gap' || !isRegionMarker(row.text))
}

function snapshotOf(folder: string): string {
  return `chapters/${folder}/my-rc.ts`
}

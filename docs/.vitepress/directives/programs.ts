// Programs, with what they really do when run.
import { posix } from 'node:path'
import { readText } from '../../../src/catalogue/files.ts'
import { applyEdit, type Edit } from '../../../src/site/book/edit.ts'
import { exampleOf, faultOutput, findEdit, loadFaults } from '../../../src/site/book/faults.ts'
import { checkedOutput } from '../../../src/site/book/run-example.ts'
import { isRust, rustExample } from '../../../src/site/book/rust.ts'
import { changeRows, changeSteps } from '../code/changes.ts'
import { type Line, linesOf, plainLines, typedLines } from '../code/highlight.ts'
import { escapeHtml, fold, wrap } from '../code/html.ts'
import { codeBlock, figure, outputBlock } from '../code/listing.ts'
import { fileLines, languageOf, shownSource } from '../code/sources.ts'
import { typecheck } from '../code/typecheck.ts'
import type { Page } from '../pages/page.ts'
import { withPlaygroundLink } from '../playground/link.ts'
import { wholeFile } from './code.ts'

export async function example(page: Page, path: string): Promise<string> {
  const file = page.resolve(path)
  const code = codeBlock(wholeFile(file))
  const printed = await checkedOutput(file)
  const shown = figure(posix.basename(file), '', code, printed && outputBlock(printed))
  return withPlaygroundLink(page, page.embed(shown), file)
}

export async function output(page: Page, path: string): Promise<string> {
  const file = page.resolve(path)
  return withPlaygroundLink(page, page.embed(outputBlock(await checkedOutput(file))), file)
}

export function rust(page: Page, path: string): string {
  const { source, output, compileFail } = rustExample(page.resolve(path))
  const code = codeBlock(linesOf(source, 'rust'), { language: 'rust' })
  const result = outputBlock(output, compileFail ? 'rustc refuses it' : 'Output')
  return page.embed(figure(posix.basename(path), 'Rust', code, result))
}

const LANGUAGES: Record<string, [id: string, name: string]> = {
  '.cpp': ['cpp', 'C++'],
  '.py': ['python', 'Python'],
}

/** A program in another language, and the `.out` file beside it, which a test keeps true. */
export async function recorded(page: Page, path: string): Promise<string> {
  const file = page.resolve(path)
  const extension = posix.extname(file)
  const [language, name] = LANGUAGES[extension] ?? []
  if (!language || !name) {
    throw new Error(`${path} must end in ${Object.keys(LANGUAGES).join(' or ')}.`)
  }
  const code = codeBlock(await plainLines(readText(file), language), { language })
  const result = outputBlock(readText(`${file.slice(0, -extension.length)}.out`))
  return page.embed(figure(posix.basename(path), name, code, result))
}

export async function fault(page: Page, id: string): Promise<string> {
  const { faults } = await loadFaults(page.chapter)
  const fault = findEdit(faults, id, page.chapter)

  const look = { language: languageOf(fault.file) }
  const edit = codeBlock(changeRows(fileLines(fault.file), editedLines(fault.file, fault)), look)

  const program = exampleOf(page.chapter, fault)
  const name = escapeHtml(posix.basename(program))
  const rows = isRust(program) ? linesOf(rustExample(program).source, 'rust') : wholeFile(program)
  const frame = wrap(
    'div',
    'class="fault"',
    page.embed(figure(posix.basename(fault.file), 'with the fault', edit)),
    fold(`The program <code>${name}</code>`, page.embed(codeBlock(rows, look))),
    page.embed(outputBlock(await faultOutput(page.chapter, fault), 'Output with the fault')),
  )
  if (isRust(program)) return frame
  return withPlaygroundLink(page, frame, program, 'Open in the playground, without the fault')
}

function editedLines(file: string, edit: Edit): Line[] {
  const right = shownSource(file)
  const wrong = applyEdit(right, edit)
  if (isRust(file)) return linesOf(wrong, 'rust')
  const shown = changeSteps(right, wrong).flatMap((step) => (step === 'gap' ? [] : step.number))
  const name = `${file} (with the fault)`
  return typedLines(typecheck(wrong, file, { name, hoverLines: new Set(shown) }))
}

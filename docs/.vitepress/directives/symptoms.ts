// The playbooks' entries, sorted by what their faults really print.
import { parseDirective } from '../../../src/site/book/directive.ts'
import { faultOutput, findEdit, loadFaults } from '../../../src/site/book/faults.ts'
import { exists, readText } from '../../../src/catalogue/files.ts'
import { type Sign, signOf } from '../../../src/site/book/signs.ts'
import type { Chapter } from '../../../src/catalogue/catalogue.ts'
import { escapeHtml, wrap } from '../code/html.ts'
import { linkTo } from '../pages/contents.ts'
import { writtenChapters } from '../pages/navigation.ts'
import type { Page } from '../pages/page.ts'

export interface PlaybookEntry {
  /** A markdown link. */
  link: string
  symptom: string
  faults: string[]
}

const groups: Record<Sign['kind'], string> = {
  trap: 'The heap traps',
  leak: 'The heap reports a leak',
  error: 'An error is thrown',
  valgrind: 'Valgrind reports an error, in Rust',
  silent: 'The output is wrong',
}

export async function symptoms(page: Page): Promise<string> {
  const found: (Sign & { item: string })[] = []
  for (const chapter of writtenChapters()) {
    for (const entry of playbookEntries(page, chapter)) {
      const item = `- ${entry.link} <small>chapter ${chapter.number}</small><br>${entry.symptom}`
      for (const sign of await signsOf(entry, chapter)) found.push({ ...sign, item })
    }
  }

  return Object.entries(groups)
    .flatMap(([kind, title]) => {
      const signs = found.filter((sign) => sign.kind === kind)
      const lists = [...new Set(signs.map(({ words }) => words))].sort().flatMap((words) => {
        const items = signs.filter((sign) => sign.words === words).map(({ item }) => item)
        const label = words && page.embed(`<p class="sign"><samp>${escapeHtml(words)}</samp></p>`)
        return [label, [...new Set(items)].join('\n')]
      })
      return signs.length > 0 ? [`## ${title}`, wrap('div', 'class="symptoms"', ...lists)] : []
    })
    .join('\n\n')
}

/** Each second-level heading of a playbook is an entry. */
export function playbookEntries(page: Page, { folder }: Chapter): PlaybookEntry[] {
  const file = `chapters/${folder}/playbook.md`
  const tokens = exists(file) ? page.markdown.parse(readText(file), {}) : []
  const entries: PlaybookEntry[] = []
  for (const [index, token] of tokens.entries()) {
    if (token.type === 'heading_open' && token.tag === 'h2') {
      const link = `[${tokens[index + 1]?.content}](${linkTo(file)}#${token.attrGet('id')})`
      entries.push({ link, symptom: '', faults: [] })
    }
    const entry = entries.at(-1)
    if (!entry || token.type !== 'inline') continue
    const [, symptom] = /^\*\*Symptom\.?\*\*\.?\s+([^]*)/.exec(token.content) ?? []
    if (symptom) entry.symptom = standalone(symptom)
    const directive = parseDirective(token.content)
    if (directive?.name === 'fault') entry.faults.push(...directive.args.slice(0, 1))
  }
  return entries
}

/** Without the links and the pointers to its example, which work only on the entry's own page. */
function standalone(symptom: string): string {
  const sentences = symptom
    .replace(/\s+/g, ' ')
    .replace(/\[([^\]]+)\]\([^)]+\)/g, '$1')
    .split(/(?<=\.) (?=[A-Z])/)
  return sentences.filter((text, index) => index === 0 || !/^(Below|Here)\b/.test(text)).join(' ')
}

async function signsOf(entry: PlaybookEntry, { folder }: Chapter): Promise<Sign[]> {
  const { faults } = await loadFaults(folder)
  const signs: Sign[] = []
  for (const id of entry.faults) {
    const fault = findEdit(faults, id, folder)
    signs.push(signOf(await faultOutput(folder, fault), fault.symptom))
  }
  return signs.length > 0 ? signs : [{ kind: 'silent', words: '' }]
}

import { parse } from 'yaml'
import { CatalogueError } from './catalogue-error.ts'
import { isRecord } from './json.ts'
import { markdownLines } from './markdown-lines.ts'

export const kinds = ['build', 'use', 'debug', 'prove'] as const
const settings = ['kind', 'order', 'cut', 'withhold', 'standIn', 'fault']

type ExerciseKind = (typeof kinds)[number]

interface Settings {
  kind: ExerciseKind
  /** The exercise's place in its chapter. */
  order: number
  /** The starter is the solution with these bodies cut out. */
  cut?: string[]
  /** Bodies that a later exercise asks for, and that this one's tests never call. */
  withhold?: string[]
  /** For such a body that the tests do call: one statement to take its place. */
  standIn?: Record<string, string>
  /** The starter is the solution with this fault applied. */
  fault?: string
}

/** What an exercise's page says. The texts are markdown. */
export interface ExercisePage extends Settings {
  title: string
  task: string
  hints: string[]
  /** Why the solution works. */
  explanation: string
}

interface Section {
  heading: string
  lines: string[]
}

/** Throws an error that starts with `path` if the page is malformed. */
export function parseExercisePage(text: string, path: string): ExercisePage {
  try {
    const match = /^---\n([^]*?)\n---\n([^]*)$/.exec(text.replace(/\r\n/g, '\n'))
    if (!match) throw new Error('it must start with front matter that gives `kind` and `order`.')
    return { ...parseSettings(match[1] ?? ''), ...parseBody(match[2] ?? '') }
  } catch (error) {
    throw new CatalogueError(`${path}: ${(error as Error).message}`, { cause: error })
  }
}

function parseSettings(yaml: string): Settings {
  const given = { ...parse(yaml) } as Record<string, unknown>
  const { kind, order, fault } = given

  const unknown = Object.keys(given).find((key) => !settings.includes(key))
  if (unknown) throw new Error(`\`${unknown}\` is not one of ${settings.join(', ')}.`)
  if (!kinds.includes(kind as ExerciseKind)) {
    throw new Error(`\`kind\` must be one of ${kinds.join(', ')}.`)
  }
  if (typeof order !== 'number') throw new Error('`order` must be a number.')
  const cut = parseNames('cut', given.cut)
  const withhold = parseNames('withhold', given.withhold)
  const standIn = parseStandIns(given.standIn)
  if (fault !== undefined && typeof fault !== 'string') {
    throw new Error('`fault` must be the id of one fault.')
  }
  return {
    kind: kind as ExerciseKind,
    order,
    ...(cut && { cut }),
    ...(withhold && { withhold }),
    ...(standIn && { standIn }),
    ...(fault && { fault }),
  }
}

function parseNames(key: string, names: unknown): string[] | undefined {
  if (names === undefined) return undefined
  if (Array.isArray(names) && names.every((name) => typeof name === 'string')) return names
  throw new Error(`\`${key}\` must be a list of names. Put a name with brackets in quotes.`)
}

function parseStandIns(given: unknown): Settings['standIn'] {
  if (given === undefined) return undefined
  if (isRecord(given) && Object.values(given).every((it) => typeof it === 'string')) {
    return given as Record<string, string>
  }
  throw new Error('`standIn` must give a statement for each name, as in `{ drop: free(block) }`.')
}

function parseBody(body: string): Omit<ExercisePage, keyof Settings> {
  const [first, ...rest] = splitSections(body)
  if (!first?.heading.startsWith('# ')) throw new Error('it needs a "# Title" line.')

  const solution = rest.pop()
  if (solution?.heading !== '## Solution') throw new Error('it must end with "## Solution".')
  if (rest.length === 0) throw new Error('it needs at least one "## Hint".')
  const stray = rest.find((section) => section.heading !== '## Hint')
  if (stray) throw new Error(`"${stray.heading}" is neither "## Hint" nor the last "## Solution".`)

  return {
    title: first.heading.slice(2),
    task: textOf(first),
    hints: rest.map(textOf),
    explanation: textOf(solution),
  }
}

function splitSections(body: string): Section[] {
  const sections: Section[] = []
  for (const { text, fenced } of markdownLines(body)) {
    if (!fenced && /^##? /.test(text)) sections.push({ heading: text.trim(), lines: [] })
    else sections.at(-1)?.lines.push(text)
  }
  return sections
}

function textOf(section: Section): string {
  const text = section.lines.join('\n').trim()
  if (text === '') throw new Error(`there is no text under "${section.heading}".`)
  return text
}

// How an exercise opens: where the cursor is, and what is folded.
import { outline, type Declaration, type Range } from './outline.ts'

/** A file of up to this many lines is quicker to read than to unfold. */
const longestUnfolded = 80
const todo = '// TODO'

export interface Opening {
  /** The start of the declaration to edit first. */
  top: number
  cursor: number
  folds: Range[]
}

/**
 * Folds only what the starter gave and `source` still has word for word, so a learner's work is
 * never hidden. A debugging starter has no TODO in its code, and nothing of it is folded: whatever
 * stayed open would point at the fault.
 */
export function openingOf(source: string, starter: string): Opening | undefined {
  const given = withMembers(outline(starter)).map(({ from, to }) => starter.slice(from, to))
  if (!given.some((text) => text.includes(todo))) return undefined

  const finished = new Set(given.filter((text) => !text.includes(todo)))
  const textOf = ({ from, to }: Range): string => source.slice(from, to)
  const isFinished = (declaration: Declaration): boolean => finished.has(textOf(declaration))

  function foldsIn(declarations: Declaration[]): Range[] {
    const folds: Range[] = []
    for (const declaration of declarations) {
      const { from, to, kind, body, members } = declaration
      const last = folds.at(-1)
      if (!isFinished(declaration)) folds.push(...foldsIn(members))
      // A helper's comment and signature stay in view, since the learner has to call it.
      else if (kind === 'helper' && body) folds.push(body)
      else if (kind === 'other') continue
      else if (last && source.slice(last.to, from).trim() === '') last.to = to
      else folds.push({ from, to })
    }
    return folds
  }

  const declarations = outline(source)
  const places = withMembers(declarations).filter((each) => each.body && !isFinished(each))
  const first = places.find((place) => textOf(place).includes(todo)) ?? places[0]
  if (!first?.body) return undefined
  const offset = textOf(first).indexOf(todo)
  return {
    top: first.from,
    cursor: offset < 0 ? first.body.from : first.from + offset,
    folds: starter.split('\n').length > longestUnfolded ? foldsIn(declarations) : [],
  }
}

/** What a fold says of itself: `31 lines: value, clone, move`. */
export function foldLabel(source: string, declarations: Declaration[], fold: Range): string {
  function namesIn(each: Declaration): string[] {
    if (each.from < fold.from || each.to > fold.to) return each.members.flatMap(namesIn)
    if (each.kind === 'other') return []
    return [each.kind === 'class' ? `class ${each.name}` : each.name]
  }
  const count = source.slice(fold.from, fold.to).trim().split('\n').length
  const size = count === 1 ? '1 line' : `${count} lines`
  const names = declarations.flatMap(namesIn)
  return names.length > 0 ? `${size}: ${names.join(', ')}` : size
}

function withMembers(declarations: Declaration[]): Declaration[] {
  return declarations.flatMap((declaration) => [declaration, ...declaration.members])
}

import type { Exercise } from '../../catalogue/catalogue.ts'
import { UsageError } from '../../catalogue/usage-error.ts'
import { oneLine } from './plain-text.ts'

export function chapterNumber({ chapter }: Pick<Exercise, 'chapter'>): number {
  return Number.parseInt(chapter, 10)
}

/** The exercises of the chapters in a list such as `0,2-4,07-interior-mutability`. */
export function inChapters(exercises: Exercise[], list: string): Exercise[] {
  const ranges = list.split(',').map((part) => rangeOf(part.trim(), exercises))
  return exercises.filter((it) =>
    ranges.some(([first, last]) => first <= chapterNumber(it) && chapterNumber(it) <= last),
  )
}

function rangeOf(part: string, exercises: Exercise[]): [first: number, last: number] {
  const named = exercises.find(({ chapter }) => chapter === part)
  if (named) return [chapterNumber(named), chapterNumber(named)]

  const [, from, to = from] = /^(\d+)(?:[-–](\d+))?$/.exec(part) ?? []
  const [first, last] = [Number(from), Number(to)]
  const numbers = exercises.map(chapterNumber)
  if (numbers.includes(first) && numbers.includes(last) && first <= last) return [first, last]
  throw new UsageError(
    `--chapters: "${oneLine(part)}" is no chapter, and no range from a chapter to a later one.\n` +
      `The chapters run from ${numbers[0]} to ${numbers.at(-1)}. Write 3, or 1-4, or 0,2,5-7.`,
  )
}

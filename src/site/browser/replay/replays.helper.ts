import type { Replay } from './replay.ts'

/** Each step as its sentence, and the text of the lines that it marks. */
export function stepsOf({ trace, marks, listings }: Replay) {
  const textOf = ({ path, lines: [line] }) =>
    listings
      .filter((listing) => listing.path === path)
      .flatMap(({ text, firstLine }) => text.split('\n')[line - firstLine] ?? [])
      .join()
      .trim()
  return trace.steps.map(({ says, report }, index) => ({
    says: says.join('').replaceAll('\u00a0', ' '),
    marks: marks[index].map((mark) => `${mark.state}: ${textOf(mark)}`),
    ...(report && { report: report.text }),
  }))
}

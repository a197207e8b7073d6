// The format of recorded.ts: short scripts with all that Rust printed. It is a module, since the
// runner loads nothing else. A script is a paragraph, and a step's line starts with its operands.
import {
  OPERATIONS,
  type Operation,
  type Output,
  type Script,
  type Step,
} from './operations.ts'

/** The last chapter that has a snapshot. */
export const READER_LEVEL = 9

export interface ShortScript extends Script {
  output: Output
}

/** Scripts are grouped by the last chapter that they need, and keep their order. */
export function formatShortRecording(rustc: string, scripts: ShortScript[]): string {
  const groups: Record<number, string[]> = {}
  for (const { steps, output } of scripts) {
    const chapter = Math.max(...steps.map(([name]) => OPERATIONS[name].level))
    const lines = output.map((line, index) => {
      const step = steps[index]
      return step ? `${step[1]}${step[2]} ${line}` : line
    })
    // Chapter 1 has too little for a group of its own.
    ;(groups[Math.max(chapter, 2)] ??= []).push(lines.join('\n'))
  }
  return [
    '// What std::rc printed. Written by `npm run record:judge`: do not edit.',
    `export const rustc = '${rustc}'\n`,
    'export const byChapter: Record<number, string> = {',
    ...Object.entries(groups).map(
      ([key, all]) => `  ${key}: \`\n${all.join('\n\n')}\`,`,
    ),
    '}\n',
  ].join('\n')
}

export function parseShortScripts(group: string): ShortScript[] {
  return group
    .trim()
    .split('\n\n')
    .map((text) => ({
      level: READER_LEVEL,
      steps: [...text.matchAll(/^(\d)(\d) (\w+):/gm)].map(([, a, b, name]): Step => [
        name as Operation,
        Number(a),
        Number(b),
      ]),
      output: text.replace(/^\d\d /gm, '').split('\n'),
    }))
}

/** The drops of the clean-up count too: each is compared as a step is. */
export function countOperations(group: string): number {
  return group.split(':').length - 1
}

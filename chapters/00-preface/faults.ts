import type { Fault, WrongAnswer } from '../fault.ts'

export const faults: Fault[] = []

export const wrongAnswers: WrongAnswer[] = [
  {
    id: 'drop-skipped-by-an-error',
    file: 'solutions/00-preface/first-using.ts',
    find: 'using file = open(name)\n  const [title] = file.value.readLines()',
    replace:
      'const file = open(name)\n  const [title] = file.value.readLines()\n  file.drop()',
    rejectedBy: ['first-using'],
  },
  {
    id: 'drop-at-the-end-of-the-loop',
    file: 'solutions/00-preface/first-using.ts',
    find: 'using file = open(name)\n    total += file.value.readLines().length',
    replace:
      'const file = open(name)\n    total += file.value.readLines().length\n    file.drop()',
    rejectedBy: ['first-using'],
  },
]

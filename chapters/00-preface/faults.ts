import type { Fault, WrongAnswer } from '../fault.ts'

const firstUsing = 'solutions/00-preface/first-using.ts'

export const faults: Fault[] = []

export const wrongAnswers: WrongAnswer[] = [
  {
    id: 'drop-skipped-by-an-error',
    file: firstUsing,
    find: 'using file = open(name)\n  const [title] = file.value.readLines()',
    replace:
      'const file = open(name)\n  const [title] = file.value.readLines()\n  file.drop()',
    rejectedBy: ['first-using'],
  },
  {
    id: 'drop-at-the-end-of-the-loop',
    file: firstUsing,
    find: 'using file = open(name)\n    total += file.value.readLines().length',
    replace:
      'const file = open(name)\n    total += file.value.readLines().length\n    file.drop()',
    rejectedBy: ['first-using'],
  },
  {
    id: 'read-after-the-drop',
    file: firstUsing,
    find: 'using file = open(name)\n  const [title] = file.value.readLines()',
    replace:
      'const file = open(name)\n  const text = file.value\n  file.drop()\n  const [title] = text.readLines()',
    rejectedBy: ['first-using'],
  },
  {
    id: 'blank-title-is-no-title',
    file: firstUsing,
    find: 'title === undefined',
    replace: '!title',
    rejectedBy: ['first-using'],
  },
]

import type { Fault, WrongAnswer } from '../fault.ts'

const pair = 'solutions/07-cycles/cyclic-pair.ts'
const editor = 'solutions/07-cycles/break-the-cycle.ts'
const printer = 'solutions/07-cycles/printer-jams.ts'
const refCell = 'chapters/07-cycles/ref-cell.ts'
const tree = 'chapters/07-cycles/tree-with-parents.ts'

export const faults: Fault[] = [
  {
    id: 'folder-inside-its-child',
    file: tree,
    find: 'if (isWithin(parent, child))',
    replace: 'if (MyRc.ptrEq(parent, child))',
    example: 'examples/into-itself.ts',
    symptom: 'it owns itself through a cycle',
    rejectedBy: ['tree-with-parents'],
  },
  {
    id: 'guard-never-dropped',
    file: tree,
    find: 'using list =',
    replace: 'const list =',
    example: 'examples/two-children.ts',
    symptom: 'already borrowed',
    rejectedBy: ['tree-with-parents'],
  },
  {
    id: 'strong-before-the-value',
    find: '    block.weak = 2\n',
    replace: '    block.weak = 2\n    block.strong = 1\n',
    example: 'examples/new-cyclic.ts',
    symptom: 'before its value was written',
    rejectedBy: ['build-new-cyclic'],
  },
  {
    id: 'lent-handle-uncounted',
    find: 'block.weak = 2',
    replace: 'block.weak = 1',
    example: 'examples/new-cyclic.ts',
    symptom: 'use after free',
    rejectedBy: ['build-new-cyclic'],
  },
]

export const wrongAnswers: WrongAnswer[] = [
  {
    id: 'lent-handle-kept',
    find: 'using weak = new MyWeak(block)',
    replace: 'const weak = new MyWeak(block)',
    rejectedBy: ['build-new-cyclic'],
  },
  {
    id: 'leak-by-forgetting',
    file: pair,
    find: '  link(b, a)\n',
    replace: '  a.clone()\n',
    rejectedBy: ['cyclic-pair'],
  },
  {
    id: 'pair-with-another-log',
    file: pair,
    find: "newPeer('b', log)",
    replace: "newPeer('b', [])",
    rejectedBy: ['cyclic-pair'],
  },
  {
    id: 'upgrade-never-dropped',
    file: editor,
    find: 'using editor =',
    replace: 'const editor =',
    rejectedBy: ['break-the-cycle'],
  },
  {
    id: 'link-never-made',
    file: editor,
    find: '  toolbar.value.editor.set(MyRc.downgrade(editor))\n',
    replace: '',
    rejectedBy: ['break-the-cycle'],
  },
  {
    id: 'sibling-found-by-name',
    file: tree,
    find: 'MyRc.ptrEq(sibling, child)',
    replace: 'sibling.value.name === child.value.name',
    rejectedBy: ['tree-with-parents'],
  },
  {
    id: 'detaches-before-cloning',
    file: tree,
    find: `  using moving = child.clone()
`,
    replace: `  detach(child)
  using moving = child.clone()
`,
    rejectedBy: ['tree-with-parents'],
  },
  {
    id: 'last-sibling-fills-the-gap',
    file: tree,
    find: 'dropFields(siblings.value.splice(index, 1))',
    replace: `siblings.value[index].drop()
  siblings.value.copyWithin(index, -1).pop()`,
    rejectedBy: ['tree-with-parents'],
  },
  {
    id: 'first-reader-out-frees-the-cell',
    file: refCell,
    find: '(this.#borrows -= 1)',
    replace: '(this.#borrows = 0)',
    rejectedBy: ['ref-cell'],
  },
  {
    id: 'two-writers',
    file: refCell,
    find: 'this.#borrows !== 0',
    replace: 'this.#borrows > 0',
    rejectedBy: ['ref-cell'],
  },
  {
    id: 'guard-gives-back-twice',
    file: refCell,
    find: 'if (this.#cell) this.drop()',
    replace: 'this.#cell = undefined\n    this.#giveBack()',
    rejectedBy: ['ref-cell'],
  },
  {
    id: 'set-keeps-the-old-content',
    file: refCell,
    find: 'this.live().set(value)',
    replace: 'this.live().replace(value)',
    rejectedBy: ['ref-cell'],
  },
  {
    id: 'walk-left-unfinished',
    file: printer,
    find: "  const [first, second] = waiting(queue)\n  if (!first) return 'Ready'\n  return second ? `${first.title} and more` : first.title",
    replace:
      "  const jobs = waiting(queue)\n  const first = jobs.next()\n  if (first.done) return 'Ready'\n  return jobs.next().done ? first.value.title : `${first.value.title} and more`",
    rejectedBy: ['printer-jams'],
  },
  {
    id: 'walk-over-a-copy',
    file: printer,
    find: '  for (const job of jobs.value) yield job.value',
    replace:
      '  const copy = jobs.value.map((job) => job.value)\n  jobs.drop()\n  yield* copy',
    rejectedBy: ['printer-jams'],
  },
  {
    id: 'printer-skips-its-turn',
    file: printer,
    find: 'borrowMut()\n  return jobs.value.shift()',
    replace: 'tryBorrowMut()\n  return jobs?.value.shift()',
    rejectedBy: ['printer-jams'],
  },
]

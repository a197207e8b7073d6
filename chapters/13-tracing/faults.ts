import type { Fault, WrongAnswer } from '../fault.ts'

const scopes = 'chapters/13-tracing/write-trace.ts'
const tracing = 'chapters/13-tracing/tracing.ts'
const adoption = 'chapters/13-tracing/adoption.ts'
const count = 'solutions/13-tracing/visit-count.ts'
const panels = 'chapters/13-tracing/over-reporting-trace.ts'

export const faults: Fault[] = [
  {
    id: 'parent-not-reported',
    file: scopes,
    find: '    if (this.#parent) visit(this.#parent)\n',
    replace: '',
    example: 'examples/inner-function.ts',
    symptom: 'collected: 0',
    rejectedBy: ['write-trace'],
  },
  {
    id: 'traced-through-a-handle',
    file: scopes,
    find: 'visit(this.#scope)',
    replace: 'this.#scope.value.trace(visit)',
    example: 'examples/global-function.ts',
    symptom: 'This value is dead',
    rejectedBy: ['write-trace'],
  },
  {
    id: 'reported-and-never-dropped',
    file: panels,
    find: 'dropFields([this.#links, this.#theme])',
    replace: 'dropFields([this.#theme])',
    example: 'examples/closed-dialog.ts',
    symptom: 'zombies: 1',
    rejectedBy: ['over-reporting-trace'],
  },
]

export const wrongAnswers: WrongAnswer[] = [
  {
    id: 'repeated-handle-counted',
    file: tracing,
    find: 'new Set([...reports.values()].flat())',
    replace: '[...reports.values()].flat()',
    rejectedBy: ['build-tracing'],
  },
  {
    id: 'live-blocks-lead-nowhere',
    file: tracing,
    find: '      if (target) live.add(target)\n',
    replace: '',
    rejectedBy: ['build-tracing'],
  },
  {
    id: 'zombie-stays-listed',
    file: tracing,
    find: "if (news === 'ended') tracedBlocks",
    replace: "if (news === 'ended' && !isDead(block)) tracedBlocks",
    rejectedBy: ['build-tracing'],
  },
  {
    id: 'throwing-trace-keeps-the-holds',
    file: tracing,
    find: 'nothing to undo but the holds.\n    errors.push(error)\n',
    replace:
      'nothing to undo but the holds.\n    isCollecting = false\n    throw error\n',
    rejectedBy: ['build-tracing'],
  },
  {
    id: 'collections-nest',
    file: tracing,
    find: '  if (isCollecting) return { collected: 0, zombies: 0 }\n',
    replace: '',
    rejectedBy: ['build-tracing'],
  },
  {
    id: 'hold-explained-by-a-link',
    file: adoption,
    find: ' || heldBlocks.has(block)',
    replace: '',
    rejectedBy: ['build-tracing'],
  },
  {
    id: 'hold-explained-by-one-spare-link',
    file: adoption,
    find: ' || heldBlocks.has(block)',
    replace: ' || (heldBlocks.has(block) && adopted > block.strong)',
    rejectedBy: ['build-tracing'],
  },
  {
    id: 'arrays-one-deep',
    file: scopes,
    find: 'of value) traceValue(item, visit)',
    replace: 'of value) if (item instanceof MyRc) visit(item)',
    rejectedBy: ['write-trace'],
  },
  {
    id: 'repeats-counted',
    file: count,
    find: '      if (seen.has(handle)) return\n',
    replace: '',
    rejectedBy: ['visit-count'],
  },
  {
    id: 'no-second-pass',
    file: count,
    find: 'for (const block of live) {',
    replace: 'for (const block of [...live]) {',
    rejectedBy: ['visit-count'],
  },
  {
    id: 'lent-handle-kept',
    file: panels,
    find: 'theme.clone()',
    replace: 'theme',
    rejectedBy: ['over-reporting-trace'],
  },
  {
    id: 'theme-not-reported',
    file: panels,
    find: '    visit(this.#theme)\n',
    replace: '',
    rejectedBy: ['over-reporting-trace'],
  },
  {
    id: 'parent-traced-too',
    file: scopes,
    find: '    if (this.#parent) visit(this.#parent)\n',
    replace:
      '    if (this.#parent) visit(this.#parent)\n    this.#parent?.value.trace(visit)\n',
    rejectedBy: ['write-trace'],
  },
  {
    id: 'scope-traced-too',
    file: scopes,
    find: 'visit(this.#scope)',
    replace: 'visit(this.#scope)\n    this.#scope.value.trace(visit)',
    rejectedBy: ['write-trace'],
  },
  {
    id: 'one-handle-for-each-block',
    file: scopes,
    find: 'for (const value of this.#variables.values()) traceValue(value, visit)',
    replace:
      'const found = new Map<unknown, MyRc<unknown>>()\n    traceValue([...this.#variables.values()], (it) => void found.set(it.value, it))\n    for (const handle of found.values()) visit(handle)',
    rejectedBy: ['write-trace'],
  },
  {
    id: 'arrays-three-deep',
    file: scopes,
    find: 'of value) traceValue(item, visit)',
    replace: 'of value.flat(2)) if (item instanceof MyRc) visit(item)',
    rejectedBy: ['write-trace'],
  },
  {
    id: 'any-difference-is-an-owner',
    file: count,
    find: 'block.strong > visits',
    replace: 'block.strong !== visits',
    rejectedBy: ['visit-count'],
  },
]

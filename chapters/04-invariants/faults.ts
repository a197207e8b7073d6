import type { Fault, WrongAnswer } from '../fault.ts'

export const faults: Fault[] = [
  {
    id: 'unchecked-upgrade',
    find: 'can use it.\n    block.strong = increment(block.strong)',
    replace: 'can use it.\n    block.strong += 1',
    example: 'examples/full-count.ts',
    symptom: 'count out of range',
    rejectedBy: ['checked-counts'],
  },
  {
    id: 'saturating-count',
    find: "throw new RcError('count-overflow', 'The count is full (I1). Are handles leaking?')",
    replace: 'return count',
    example: 'examples/full-count.ts',
    symptom: 'upgraded: log.txt at 9007199254740991',
    rejectedBy: ['checked-counts'],
  },
  {
    id: 'strict-assertion',
    find: 'strong === 1 && weak >= 1',
    replace: 'strong === 1 && weak === 1',
    example: 'examples/watched-drop.ts',
    symptom: 'not 1/2',
    rejectedBy: ['debug-assertions'],
  },
  {
    id: 'dead-clone-uncounted',
    find: 'if (block) block.weak = increment(block.weak)',
    replace: 'if (block?.strong) block.weak = increment(block.weak)',
    example: 'examples/model-test.ts',
    symptom: 'after new, downgrade, drop, cloneWeak',
    rejectedBy: ['checked-counts'],
  },
]

const testSolution = 'solutions/04-invariants/catch-every-fault.ts'

export const wrongAnswers: WrongAnswer[] = [
  {
    id: 'silent-underflow',
    find: "throw new RcError('count-underflow', 'The count is 0 (I1). Was a handle uncounted?')",
    replace: 'return 0',
    rejectedBy: ['checked-counts'],
  },
  {
    id: 'handle-before-count',
    find: 'block.weak = increment(block.weak)\n    return new MyWeak(block)\n  }\n\n  /** How many strong',
    replace:
      'const weak = new MyWeak(block)\n    block.weak = increment(block.weak)\n    return weak\n  }\n\n  /** How many strong',
    rejectedBy: ['checked-counts'],
  },
  {
    id: 'zero-is-not-last',
    find: 'if (strong > 1) return',
    replace: 'if (strong !== 1) return',
    rejectedBy: ['debug-assertions'],
  },
  {
    id: 'never-off-again',
    find: 'debugAssertions = on',
    replace: 'debugAssertions ||= on',
    rejectedBy: ['debug-assertions'],
  },
  {
    id: 'no-leak-check',
    file: testSolution,
    find: 'heap.assertNoLeaks()',
    replace: '',
    rejectedBy: ['catch-every-fault'],
  },
  {
    id: 'rejects-everything',
    file: testSolution,
    find: 'if (actual === expected) return',
    replace: '',
    rejectedBy: ['catch-every-fault'],
  },
  {
    id: 'counts-its-calls',
    file: testSolution,
    find: 'export function testRc(implementation: Implementation): void {',
    replace: `let calls = 0
export function testRc(implementation: Implementation): void {
  if (calls++ > 0 && calls % 2 === 1) throw new Error('a guess')
  if (calls > 0) return`,
    rejectedBy: ['catch-every-fault'],
  },
  {
    id: 'replays-an-order',
    file: testSolution,
    find: 'export function testRc(implementation: Implementation): void {',
    replace: `let calls = 0
export function testRc(implementation: Implementation): void {
  if (calls++ > 0 && (calls - 2) % 11 === 1) throw new Error('a guess')
  if (calls > 0) return`,
    rejectedBy: ['catch-every-fault'],
  },
  {
    id: 'reads-the-stack',
    file: testSolution,
    find: 'export function testRc(implementation: Implementation): void {',
    replace: `let sound: string | undefined
let calls = 0
export function testRc(implementation: Implementation): void {
  const { stack } = new Error()
  if (++calls === 2) sound = stack
  if (calls > 2 && stack !== sound) throw new Error('another caller')
  if (calls > 0) return`,
    rejectedBy: ['catch-every-fault'],
  },
  {
    id: 'minds-the-other-count',
    find: 'one of them.\n    block.strong =',
    replace: 'one of them.\n    increment(block.weak)\n    block.strong =',
    rejectedBy: ['checked-counts'],
  },
  {
    id: 'dead-clone-unchecked',
    find: 'if (block) block.weak = increment(block.weak)',
    replace:
      'if (block) block.weak = block.strong ? increment(block.weak) : block.weak + 1',
    rejectedBy: ['checked-counts'],
  },
  {
    id: 'one-weak-at-most',
    find: 'weak >= 1) return',
    replace: 'weak >= 1 && weak <= 2) return',
    rejectedBy: ['debug-assertions'],
  },
  {
    id: 'empty-header-passes',
    find: 'if (strong > 1) return',
    replace: 'if (strong > 1 || strong + weak === 0) return',
    rejectedBy: ['debug-assertions'],
  },
  {
    id: 'two-owners-at-most',
    find: 'if (strong > 1) return',
    replace: 'if (strong === 2) return',
    rejectedBy: ['debug-assertions'],
  },
  {
    id: 'full-clone-untried',
    file: testSolution,
    find: "checkRefused('clone', () => rc.clone(), 'count-overflow')",
    replace: '',
    rejectedBy: ['catch-every-fault'],
  },
]

import type { Fault, WrongAnswer } from '../fault.ts'

const tryUnwrapCost = 'solutions/05-unique-access/try-unwrap-cost.ts'

const camera = 'solutions/05-unique-access/camera-stalls.ts'

export const faults: Fault[] = [
  {
    id: 'get-mut-ignores-weak',
    find: 'if (block.strong > 1 || block.weak > 1) return undefined',
    replace: 'if (block.strong > 1) return undefined',
    example: 'examples/lost-deposit.ts',
    symptom: '100 + 50 - 30 = 70',
    rejectedBy: ['build-get-mut'],
  },
  {
    id: 'guard-locks-nothing',
    find: 'return rc.#lock()',
    replace: 'return new RcMut(block, () => {})',
    example: 'examples/two-guards.ts',
    symptom: '100 + 50 - 30 = 70',
    rejectedBy: ['build-get-mut'],
  },
  {
    id: 'get-mut-counts-implicit-weak',
    find: 'block.strong > 1 || block.weak > 1',
    replace: 'block.strong > 1 || block.weak > 0',
    example: 'examples/three-tries.ts',
    symptom: 'shared\nshared\nshared',
    rejectedBy: ['build-get-mut'],
  },
  {
    id: 'guard-never-unlocks',
    find: '    this.#unlock()\n',
    replace: '',
    example: 'examples/three-tries.ts',
    symptom: 'This handle is locked',
    rejectedBy: ['build-get-mut'],
  },
  {
    id: 'unwrap-by-dropping',
    find: 'return { ok: true, value: takeValue(rc.#take()) }',
    replace: `const { value } = rc.#live()
    rc.drop()
    return { ok: true, value }`,
    example: 'examples/unwrap.ts',
    symptom: 'closed notes.md',
    rejectedBy: ['build-try-unwrap'],
  },
]

export const wrongAnswers: WrongAnswer[] = [
  {
    id: 'set-forgets-the-old-value',
    find: '    dropInPlace(block)\n    initialise(block, value)',
    replace: '    moveOut(block)\n    initialise(block, value)',
    rejectedBy: ['build-get-mut'],
  },
  {
    id: 'guard-never-ends',
    find: 'handleEnded(this)\n    this.#unlock()',
    replace: 'this.#unlock()',
    rejectedBy: ['build-get-mut'],
  },
  {
    id: 'unwrap-minds-weak-handles',
    find: 'if (rc.#live().strong > 1) return',
    replace: 'if (rc.#live().strong > 1 || rc.#live().weak > 1) return',
    rejectedBy: ['build-try-unwrap'],
  },
  {
    id: 'unwrap-keeps-implicit-weak',
    find: 'releaseWeak(block)\n  return value',
    replace: 'return value',
    rejectedBy: ['build-try-unwrap'],
  },
  {
    id: 'into-inner-keeps-the-handle',
    find: '    rc.drop()\n    return undefined',
    replace: '    return undefined',
    rejectedBy: ['build-try-unwrap'],
  },
  {
    id: 'counts-carry-over',
    file: tryUnwrapCost,
    find: 'export function measure(unwrap: Unwrap, fields: number): Cost {\n  const counts = { reads: 0, writes: 0, destructorRuns: 0 }',
    replace:
      'const counts = { reads: 0, writes: 0, destructorRuns: 0 }\nexport function measure(unwrap: Unwrap, fields: number): Cost {',
    rejectedBy: ['try-unwrap-cost'],
  },
  {
    id: 'watches-one-field',
    file: tryUnwrapCost,
    find: 'counts.reads += 1',
    replace: 'if (index === 0) counts.reads += 1',
    rejectedBy: ['try-unwrap-cost'],
  },
  {
    id: 'get-mut-compares-the-counts',
    find: 'block.strong > 1 || block.weak > 1',
    replace: 'block.strong !== block.weak',
    rejectedBy: ['build-get-mut'],
  },
  {
    id: 'unwrap-minds-one-other-owner',
    find: 'if (rc.#live().strong > 1) return',
    replace: 'if (rc.#live().strong === 2) return',
    rejectedBy: ['build-try-unwrap'],
  },
  {
    id: 'unwrap-leaves-one-weak',
    find: 'releaseWeak(block)\n  return value',
    replace:
      'block.weak = Math.min(block.weak, 2)\n  releaseWeak(block)\n  return value',
    rejectedBy: ['build-try-unwrap'],
  },
  {
    id: 'counts-fields-written',
    file: tryUnwrapCost,
    find: 'counts.writes += 1',
    replace: 'counts.writes = Math.max(counts.writes, index + 1)',
    rejectedBy: ['try-unwrap-cost'],
  },
  {
    id: 'guesses-identity',
    file: tryUnwrapCost,
    find: 'result === row',
    replace: 'fields === 0 ? result === row : counts.reads !== fields',
    rejectedBy: ['try-unwrap-cost'],
  },
  {
    id: 'reading-keyed-by-pixels',
    file: camera,
    find: 'MyRc.downgrade(frame)',
    replace: 'MyRc.downgrade(pixels)',
    rejectedBy: ['camera-stalls'],
  },
  {
    id: 'meter-forgets-everything',
    file: camera,
    find: 'key.strongCount() === 0',
    replace: 'key.strongCount() <= 1',
    rejectedBy: ['camera-stalls'],
  },
  {
    id: 'camera-adds-a-buffer',
    file: camera,
    find: "throw new Error('Every buffer is in use.')",
    replace:
      'this.#buffers.push(MyRc.new([...light]))\n    return this.#buffers.at(-1)!',
    rejectedBy: ['camera-stalls'],
  },
  {
    id: 'camera-writes-regardless',
    file: camera,
    find: 'MyRc.getMut(buffer)',
    replace: 'MyRc.getMutUnchecked(buffer)',
    rejectedBy: ['camera-stalls'],
  },
]

import type { Fault, WrongAnswer } from '../fault.ts'

export const faults: Fault[] = [
  {
    id: 'first-handle-not-counted',
    find: '    block.strong = 1\n',
    replace: '',
    example: 'examples/owners.ts',
    symptom: 'a strong count of 0',
    rejectedBy: ['build-new'],
  },
  {
    id: 'value-copied',
    find: 'allocate(value, destroy)',
    replace: 'allocate(structuredClone(value), destroy)',
    example: 'examples/class-value.ts',
    symptom: 'send is not a function',
    rejectedBy: ['build-new'],
  },
  {
    id: 'ptr-eq-compares-values',
    find: 'a.#block === b.#block',
    replace: 'a.value === b.value',
    example: 'examples/identity.ts',
    symptom: 'same block true true',
    rejectedBy: ['build-new'],
  },
  {
    id: 'ptr-eq-compares-handles',
    find: 'a.#block === b.#block',
    replace: 'a === b',
    example: 'examples/identity.ts',
    symptom: 'same block false false',
    // With no clone, only a constructor can make a second handle, and that is the reader's to
    // design. Chapter 2's tests catch it.
    rejectedBy: [],
  },
]

const blockSizes = 'solutions/01-layout/block-sizes.ts'
const identityOrEquality = 'solutions/01-layout/identity-or-equality.ts'

export const wrongAnswers: WrongAnswer[] = [
  {
    id: 'destructor-forgotten',
    find: 'allocate(value, destroy)',
    replace: 'allocate(value)',
    rejectedBy: ['build-new'],
  },
  {
    id: 'count-assumed',
    find: 'return rc.#block.strong',
    replace: 'return 1',
    rejectedBy: ['build-new'],
  },
  {
    id: 'value-always-at-16',
    file: blockSizes,
    find: 'roundUp(HEADER.size, value.alignment)',
    replace: 'HEADER.size',
    rejectedBy: ['block-sizes'],
  },
  {
    id: 'header-alignment-forgotten',
    file: blockSizes,
    find: 'Math.max(HEADER.alignment, value.alignment)',
    replace: 'value.alignment',
    rejectedBy: ['block-sizes'],
  },
  {
    id: 'blocks-told-apart-by-value',
    file: identityOrEquality,
    find: 'MyRc.ptrEq(earlier, handle)',
    replace: 'Object.is(earlier.value, handle.value)',
    rejectedBy: ['identity-or-equality'],
  },
  {
    id: 'clones-taken-for-duplicates',
    file: identityOrEquality,
    find: 'const blocks = onePerBlock(handles)',
    replace: 'const blocks = handles',
    rejectedBy: ['identity-or-equality'],
  },
  {
    id: 'heap-not-told',
    find: "    handleBegan(this, block, 'strong')\n",
    replace: '',
    rejectedBy: ['build-new'],
  },
  {
    id: 'value-frozen',
    find: 'allocate(value, destroy)',
    replace: 'allocate(Object.freeze(value), destroy)',
    rejectedBy: ['build-new'],
  },
  {
    id: 'both-counts-reported',
    find: 'return rc.#block.strong',
    replace: 'return rc.#block.strong + rc.#block.weak',
    rejectedBy: ['build-new'],
  },
  {
    id: 'empty-destructor-by-default',
    find: 'allocate(value, destroy)',
    replace: 'allocate(value, destroy ?? (() => {}))',
    rejectedBy: ['build-new'],
  },
  {
    id: 'rounded-in-32-bits',
    file: blockSizes,
    find: 'Math.ceil(bytes / multiple) * multiple',
    replace: '(bytes + multiple - 1) & -multiple',
    rejectedBy: ['block-sizes'],
  },
  {
    id: 'compared-with-the-first-only',
    file: identityOrEquality,
    find: 'blocks.slice(0, index)',
    replace: 'blocks.slice(0, Math.min(index, 1))',
    rejectedBy: ['identity-or-equality'],
  },
  {
    id: 'every-value-equals-itself',
    file: identityOrEquality,
    find: 'blocks.slice(0, index).some((earlier) => equal(earlier.value, handle.value))',
    replace: 'blocks.findIndex((other) => equal(other.value, handle.value)) < index',
    rejectedBy: ['identity-or-equality'],
  },
  {
    id: 'repeated-handle-kept',
    file: identityOrEquality,
    find: 'MyRc.ptrEq(earlier, handle)',
    replace: 'earlier !== handle && MyRc.ptrEq(earlier, handle)',
    rejectedBy: ['identity-or-equality'],
  },
]

import type { Fault, WrongAnswer } from '../fault.ts'

const callbackUserData = 'solutions/08-raw-pointers/callback-user-data.ts'
const spellChecker = 'chapters/08-raw-pointers/one-from-raw-too-many.ts'

export const faults: Fault[] = [
  {
    id: 'pointer-taken-for-block',
    find: 'blockAt(pointer, -HEADER_SIZE)',
    replace: 'blockAt(pointer, 0)',
    example: 'examples/round-trip.ts',
    symptom: 'No block starts at 0x1010',
    rejectedBy: ['build-raw-pointers'],
  },
  {
    id: 'from-raw-counts-again',
    find: '    return new MyRc(blockOf(pointer))',
    replace:
      '    MyRc.incrementStrongCount(pointer)\n    return new MyRc(blockOf(pointer))',
    example: 'examples/round-trip.ts',
    symptom: 'strong is 1, but the block has 0 strong handles',
    rejectedBy: ['build-raw-pointers'],
  },
  {
    id: 'stale-only-when-freed',
    find: 'if (block && block.strong > 0) return block',
    replace: 'if (block) return block',
    example: 'examples/late-callback.ts',
    symptom: 'retained',
    rejectedBy: ['build-raw-pointers'],
  },
  {
    id: 'destroys-the-unwritten',
    find: 'way back.\n  if (block.hasValue) dropInPlace(block)',
    replace: 'way back.\n  dropInPlace(block)',
    example: 'examples/never-written.ts',
    symptom: 'before its value was written',
    rejectedBy: ['build-uninitialised'],
  },
  {
    id: 'one-from-raw-too-many',
    file: spellChecker,
    find: `  // The pointer is only lent, so the handle needs a unit of its own.
  MyRc.incrementStrongCount(pointer)
`,
    replace: '',
    example: 'examples/one-word.ts',
    symptom: 'was never counted',
    rejectedBy: ['one-from-raw-too-many'],
  },
]

export const wrongAnswers: WrongAnswer[] = [
  {
    id: 'assume-init-consumes-first',
    find: '    written(rc.#live())\n    return rc.move()',
    replace: '    return new MyRc(written(rc.#take()))',
    rejectedBy: ['build-uninitialised'],
  },
  {
    id: 'refusal-keeps-the-unit',
    file: callbackUserData,
    find: 'if (id === 0) MyRc.decrementStrongCount(userData)',
    replace: '',
    rejectedBy: ['callback-user-data'],
  },
  {
    id: 'borrows-the-loops-unit',
    file: callbackUserData,
    find: `  MyRc.incrementStrongCount(userData)
  using listener = MyRc.fromRaw(userData)
  listener.value.receive(line)`,
    replace: `  const listener = MyRc.fromRaw(userData)
  const { value } = listener
  MyRc.intoRaw(listener)
  value.receive(line)`,
    rejectedBy: ['callback-user-data'],
  },
  {
    id: 'one-unit-for-every-word',
    file: spellChecker,
    find: 'isMistake, MyRc.asPtr(dictionary))',
    replace: 'isMistake, MyRc.intoRaw(dictionary.clone()))',
    rejectedBy: ['one-from-raw-too-many'],
  },
  {
    id: 'stale-without-a-value',
    find: 'if (block && block.strong > 0) return block',
    replace: 'if (block?.hasValue) return block',
    rejectedBy: ['build-uninitialised'],
  },
  {
    id: 'abandons-an-uncounted-handle',
    file: spellChecker,
    find: '  MyRc.incrementStrongCount(pointer)\n  using dictionary',
    replace: '  const dictionary',
    rejectedBy: ['one-from-raw-too-many'],
  },
  {
    id: 'decrement-frees-at-once',
    find: '    releaseStrong(blockOf(pointer))',
    replace: `    const block = blockOf(pointer)
    if (--block.strong > 0) return
    if (block.hasValue) dropInPlace(block)
    block.weak = 0
    free(block)`,
    rejectedBy: ['build-raw-pointers'],
  },
  {
    id: 'assume-init-makes-a-block',
    find: `    written(rc.#live())
    return rc.move()`,
    replace: `    const { destroy } = rc.#live()
    return MyRc.new(MyRc.intoInner(rc), destroy)`,
    rejectedBy: ['build-uninitialised'],
  },
  {
    id: 'line-abandons-its-handle',
    file: callbackUserData,
    find: `  using listener = MyRc.fromRaw(userData)
  listener.value.receive(line)`,
    replace: `  try {
    MyRc.fromRaw(userData).value.receive(line)
  } finally {
    MyRc.decrementStrongCount(userData)
  }`,
    rejectedBy: ['callback-user-data'],
  },
  {
    id: 'closure-in-place-of-the-pointer',
    file: spellChecker,
    find: 'text, isMistake,',
    replace: 'text, (word) => !dictionary.value.has(word),',
    rejectedBy: ['one-from-raw-too-many'],
  },
  {
    id: 'try-unwrap-asks-the-count-first',
    find: 'if (written(rc.#live()).strong > 1) return { ok: false, rc }',
    replace:
      'if (rc.#live().strong > 1) return { ok: false, rc }\n    written(rc.#live())',
    rejectedBy: ['build-uninitialised'],
  },
  {
    id: 'into-inner-asks-the-count-first',
    find: 'static intoInner<T>(rc: MyRc<T>): T | undefined {',
    replace:
      'static intoInner<T>(rc: MyRc<T>): T | undefined {\n    if (rc.#live().strong > 1) return void rc.drop()',
    rejectedBy: ['build-uninitialised'],
  },
]

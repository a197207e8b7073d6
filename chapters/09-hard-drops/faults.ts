import type { Fault, WrongAnswer } from '../fault.ts'

const assetStore = 'solutions/09-hard-drops/reentrant-destructor.ts'

export const faults: Fault[] = [
  {
    id: 'release-only-on-return',
    find: `  try {
    // I7: strong is already 0, so the destructor cannot upgrade its way back.
    if (block.hasValue) dropInPlace(block)
  } finally {
    // I4: only now. The destructor may drop the last weak handle, and the block
    // must outlive it.
    releaseWeak(block)
  }`,
    replace: '  if (block.hasValue) dropInPlace(block)\n  releaseWeak(block)',
    example: 'examples/throwing.ts',
    symptom: 'weak is 1, but the block has 0 weak handles',
    rejectedBy: ['throwing-destructor'],
  },
  {
    id: 'builder-keeps-the-implicit-weak',
    find: '      releaseWeak(block)\n      throw error',
    replace: '      throw error',
    example: 'examples/builder-throws.ts',
    symptom: 'weak is 1, but the block has 0 weak handles',
    rejectedBy: ['throwing-destructor'],
  },
  {
    id: 'set-destroys-first',
    find: 'if (!block.hasValue) return initialise(block, value)',
    replace: `if (block.hasValue) dropInPlace(block)
    if (!block.hasValue) return initialise(block, value)`,
    example: 'examples/set-in-order.ts',
    symptom: 'has no value yet',
    rejectedBy: ['throwing-destructor'],
  },
  {
    id: 'depth-never-rises',
    find: 'else if (depth < MAX_DEPTH) destroyNested(block)',
    replace: 'else if (depth < MAX_DEPTH) destroyValue(block)',
    example: 'examples/long-history.ts',
    symptom: 'RangeError',
    rejectedBy: ['deep-chain'],
  },
  {
    id: 'error-ends-the-queue',
    find: '      errors.push(error)\n',
    replace: '      errors.push(error)\n      break\n',
    example: 'examples/deep-error.ts',
    symptom: '172 blocks are left',
    rejectedBy: ['deep-chain'],
  },
]

export const wrongAnswers: WrongAnswer[] = [
  {
    id: 'release-before-move',
    find: `        rc.#moveTo(newBlock(clone(value), old.destroy))
        releaseStrong(old)`,
    replace: `        const copy = newBlock(clone(value), old.destroy)
        releaseStrong(old)
        rc.#moveTo(copy)`,
    rejectedBy: ['agree-with-rust'],
  },
  {
    id: 'every-inner-drop-waits',
    find: '  else if (depth < MAX_DEPTH) destroyNested(block)\n',
    replace: '',
    rejectedBy: ['deep-chain'],
  },
  {
    id: 'depth-sticks-after-an-error',
    find: `  try {
    destroyValue(block)
  } finally {
    depth -= 1
  }`,
    replace: '  destroyValue(block)\n  depth -= 1',
    rejectedBy: ['deep-chain'],
  },
  {
    id: 'put-removes-first',
    file: assetStore,
    find: '    const old = this.#assets.get(name)\n    this.#assets.set(name, asset)\n    old?.drop()',
    replace: '    this.remove(name)\n    this.#assets.set(name, asset)',
    rejectedBy: ['reentrant-destructor'],
  },
  {
    id: 'clear-goes-by-a-copy',
    file: assetStore,
    find: 'for (const name of this.#assets.keys())',
    replace: 'for (const name of [...this.#assets.keys()])',
    rejectedBy: ['reentrant-destructor'],
  },
  {
    id: 'set-runs-both-destructors',
    find: '    else (old as Partial<Disposable>',
    replace: '    ;(old as Partial<Disposable>',
    rejectedBy: ['throwing-destructor'],
  },
  {
    id: 'first-error-skips-the-queue',
    find: `  waiting.push(first)
`,
    replace: `  destroyNested(first)
`,
    rejectedBy: ['deep-chain'],
  },
  {
    id: 'waiting-blocks-go-uncounted',
    find: `      destroyNested(block)
    } catch`,
    replace: `      if (block === first) destroyNested(block)
      else destroyValue(block)
    } catch`,
    rejectedBy: ['deep-chain'],
  },
  {
    id: 'newest-error-first',
    find: 'errors.push(error)',
    replace: 'errors.unshift(error)',
    rejectedBy: ['deep-chain'],
  },
  {
    id: 'thrown-undefined-is-swallowed',
    find: `      releaseWeak(block)
      throw error`,
    replace: `      if (error) {
        releaseWeak(block)
        throw error
      }`,
    rejectedBy: ['throwing-destructor'],
  },
  {
    id: 'clear-deletes-after-an-error',
    file: assetStore,
    find: `        errors.push(error)
`,
    replace: `        errors.push(error)
        this.#assets.delete(name)
`,
    rejectedBy: ['reentrant-destructor'],
  },
]

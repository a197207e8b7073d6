import type { Fault, WrongAnswer } from '../fault.ts'

const sharedFile = 'chapters/11-real-resources/shared-file.ts'
const interner = 'chapters/11-real-resources/interner.ts'
const cache = 'chapters/11-real-resources/cache.ts'
const list = 'chapters/11-real-resources/intrusive-list.ts'
const arena = 'chapters/11-real-resources/arena.ts'

export const faults: Fault[] = [
  {
    id: 'lent-across-await',
    file: sharedFile,
    find: 'await using own = file.clone()',
    replace: 'const own = file',
    example: 'examples/task-goes-last.ts',
    symptom: 'already dropped or moved',
    rejectedBy: ['shared-file'],
  },
  {
    id: 'sync-using',
    file: sharedFile,
    find: 'await using own = file.clone()',
    replace: 'using own = file.clone()',
    example: 'examples/task-goes-last.ts',
    symptom: 'only an async destructor',
    rejectedBy: ['shared-file'],
  },
  {
    id: 'close-before-writes',
    file: sharedFile,
    find: '    await this.#idle\n',
    replace: '',
    example: 'examples/last-words.ts',
    symptom: 'not written',
    rejectedBy: ['shared-file'],
  },
  {
    id: 'evicts-by-key',
    file: interner,
    find: 'if (this.#entries.get(key)?.strongCount() === 0) this.#remove(key)',
    replace: 'this.#remove(key)',
    example: 'examples/edited-copy.ts',
    symptom: 'two serifs',
    rejectedBy: ['interner'],
  },
  {
    id: 'opens-during-close',
    file: cache,
    find: 'this.#entries.get(key)?.ended ?? Promise.resolve()',
    replace: 'Promise.resolve()',
    example: 'examples/cache.ts',
    symptom: 'arrives\nopening orders',
    rejectedBy: ['resource-cache'],
  },
  {
    id: 'same-generation',
    file: arena,
    find: '    slot.generation += 1\n',
    replace: '',
    example: 'examples/rooms.ts',
    symptom: 'leads to: attic',
    rejectedBy: ['arena'],
  },
]

export const wrongAnswers: WrongAnswer[] = [
  {
    id: 'count-falls-late',
    find: 'await releaseStrongAsync(this.#take())',
    replace: 'await releaseStrongAsync(await this.#take())',
    rejectedBy: ['build-async-drop'],
  },
  {
    id: 'promise-returned-from-try',
    find: 'await startDestructor(block)',
    replace: 'return startDestructor(block)',
    rejectedBy: ['build-async-drop'],
  },
  {
    id: 'async-chain-on-one-stack',
    find: '  if (asyncDepth >= MAX_DEPTH) await undefined\n',
    replace: '',
    rejectedBy: ['build-async-drop'],
  },
  {
    id: 'every-sync-drop-refused',
    find: 'block.strong === 1 && hasOnlyAsyncDestructor(block)',
    replace: 'hasOnlyAsyncDestructor(block)',
    rejectedBy: ['build-async-drop'],
  },
  {
    id: 'set-forgets-an-open-value',
    find: '    if (hasOnlyAsyncDestructor(block)) throw needsAsyncDrop()\n',
    replace: '',
    rejectedBy: ['build-async-drop'],
  },
  {
    id: 'unreturned-copy-leaks',
    find: '      using _copy = copy && MyRc.new(copy.value, destroy)\n',
    replace: '',
    rejectedBy: ['build-async-drop'],
  },
  {
    id: 'copy-loses-its-destructor',
    find: 'MyRc.new(copy.value, destroy)',
    replace: 'MyRc.new(copy.value)',
    rejectedBy: ['build-async-drop'],
  },
  {
    id: 'failed-get-keeps-its-share',
    file: cache,
    find: 'await using handle =',
    replace: 'const handle =',
    rejectedBy: ['resource-cache'],
  },
  {
    id: 'evicts-any-dead-entry',
    file: cache,
    find: 'this.#entries.get(key) === entry',
    replace:
      'this.#entries.get(key) === entry || !this.#entries.get(key)?.weak.strongCount()',
    rejectedBy: ['resource-cache'],
  },
  {
    id: 'loop-reads-ahead',
    file: list,
    find: '    // Our place is a link',
    replace: `    for (let link = this.#head.next, ahead; link !== this.#head; link = ahead) {
      ahead = link.next
      yield link.element!
    }
    return
    // Our place is a link`,
    rejectedBy: ['intrusive-list'],
  },
  {
    id: 'bookmark-left-behind',
    file: list,
    find: 'using bookmark =',
    replace: 'const bookmark =',
    rejectedBy: ['intrusive-list'],
  },
  {
    id: 'link-remembers-its-neighbours',
    file: list,
    find: 'this.previous = this.next = this',
    replace: 'this.next = this',
    rejectedBy: ['intrusive-list'],
  },
  {
    id: 'last-link-pushed-after-itself',
    file: list,
    find: 'if (link !== this.#head.previous) ',
    replace: '',
    rejectedBy: ['intrusive-list'],
  },
  {
    id: 'failure-stops-the-queue',
    file: sharedFile,
    find: 'this.#idle = written.catch(() => {})',
    replace: 'this.#idle = written',
    rejectedBy: ['shared-file'],
  },
  {
    id: 'overwrites-dead-entry',
    file: interner,
    find: '    this.#remove(key)\n    this.#entries.set',
    replace: '    this.#entries.set',
    rejectedBy: ['interner'],
  },
  {
    id: 'never-reuses-a-slot',
    file: arena,
    find: 'const index = this.#vacant.pop() ?? this.#slots.length',
    replace: 'const index = this.#slots.length',
    rejectedBy: ['arena'],
  },
  {
    id: 'overwrites-living-entry',
    file: interner,
    find: `    // There may be a dead entry, and \`set\` would not drop it.
    this.#remove(key)`,
    replace: '    if (this.#entries.get(key)?.strongCount() === 0) this.#remove(key)',
    rejectedBy: ['interner'],
  },
  {
    id: 'queue-reset-by-each-write',
    file: sharedFile,
    find: 'written.catch(() => {})',
    replace:
      'written.catch(() => {}).then(() => void (this.#idle = Promise.resolve()))',
    rejectedBy: ['shared-file'],
  },
  {
    id: 'failed-close-swallowed',
    file: sharedFile,
    find: 'await using own = file.clone()',
    replace:
      'const own = file.clone()\n  await using _end = { [Symbol.asyncDispose]: () => own.dropAsync().catch(() => {}) }',
    rejectedBy: ['shared-file'],
  },
  {
    id: 'last-drop-empties-the-table',
    file: interner,
    find: '=== 0) this.#remove(key)',
    replace: '=== 0) this[Symbol.dispose]()',
    rejectedBy: ['interner'],
  },
  {
    id: 'keys-as-text',
    file: interner,
    find: 'const found =',
    replace: 'key = String(key) as K\n    const found =',
    rejectedBy: ['interner'],
  },
  {
    id: 'generation-raised-late',
    file: arena,
    find: 'slot.generation += 1\n    this.#vacant.push(id.index)\n    // Last, because it may throw or re-enter.\n',
    replace:
      'using _late = { [Symbol.dispose]: () => void (slot.generation += 1) }\n    this.#vacant.push(id.index)\n',
    rejectedBy: ['arena'],
  },
  {
    id: 'slot-vacated-late',
    file: arena,
    find: 'this.#vacant.push(id.index)',
    replace:
      'using _late = { [Symbol.dispose]: () => void this.#vacant.push(id.index) }',
    rejectedBy: ['arena'],
  },
  {
    id: 'two-sweeps-only',
    file: arena,
    find: 'while (this.size > 0) {',
    replace: 'for (let sweep = 0; sweep < 2; sweep++) {',
    rejectedBy: ['arena'],
  },
]

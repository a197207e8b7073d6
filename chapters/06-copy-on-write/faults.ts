import type { Fault, WrongAnswer } from '../fault.ts'

const undoHistory = 'chapters/06-copy-on-write/undo-history.ts'
const warehouse = 'chapters/06-copy-on-write/warehouse.ts'

export const faults: Fault[] = [
  {
    id: 'clone-for-weak-handles',
    find: 'if (old.strong > 1) {',
    replace: 'if (old.strong > 1 || old.weak > 1) {',
    example: 'examples/only-weak.ts',
    symptom: 'copied Hi',
    rejectedBy: ['make-mut', 'weak-sees-write'],
  },
  {
    id: 'release-before-clone',
    find: `        // The copy comes first, so that nothing has changed if \`clone\` throws.
        rc.#moveTo(newBlock(clone(value), old.destroy))
        releaseStrong(old)`,
    replace: `        releaseStrong(old)
        rc.#moveTo(newBlock(clone(value), old.destroy))`,
    example: 'examples/clone-throws.ts',
    symptom: 'use after free',
    rejectedBy: ['make-mut'],
  },
  {
    id: 'copy-without-destructor',
    find: 'newBlock(clone(value), old.destroy)',
    replace: 'newBlock(clone(value), undefined)',
    example: 'examples/counted.ts',
    symptom: 'A destroyed value still holds a handle',
    rejectedBy: ['make-mut'],
  },
  {
    id: 'shallow-version',
    file: undoHistory,
    find: 'return version.map((page) => page.clone())',
    replace: 'return [...version]',
    example: 'examples/undo.ts',
    symptom: 'already dropped or moved',
    rejectedBy: ['undo-history'],
  },
  {
    id: 'weak-sees-write',
    find: '} else if (old.weak > 1) {',
    replace: '} else if (MyRc.weakCount(rc) > 1) {',
    example: 'examples/only-weak.ts',
    symptom: 'already checked: Hi!',
    rejectedBy: ['weak-sees-write', 'make-mut'],
  },
  {
    id: 'shelf-from-the-old-stock',
    file: warehouse,
    find: '    demand(this.#shelf(from), item, amount)\n    using stock = MyRc.makeMut(this.#stock, copyStock)\n    const source = shelfIn(stock.value, from)\n',
    replace:
      '    const source = this.#shelf(from)\n    demand(source, item, amount)\n    using stock = MyRc.makeMut(this.#stock, copyStock)\n',
    example: 'examples/restock.ts',
    symptom: '14 bolts in all',
    rejectedBy: ['missing-stock'],
  },
]

export const wrongAnswers: WrongAnswer[] = [
  {
    id: 'release-after-unlocking',
    find: '        releaseStrong(old)\n      })',
    replace: '      })\n      releaseStrong(old)',
    rejectedBy: ['make-mut'],
  },
  {
    id: 'unwrap-or-clone-without-lock',
    find: 'return rc.#lend(clone)',
    replace: 'return clone(rc.#live().value)',
    rejectedBy: ['make-mut'],
  },
  {
    id: 'always-move',
    find: '} else if (old.weak > 1) {',
    replace: '} else if (old.weak > 0) {',
    rejectedBy: ['weak-sees-write'],
  },
  {
    id: 'checkpoint-copies-the-list',
    file: undoHistory,
    find: 'push(this.#current.clone())',
    replace:
      'push(MyRc.new(this.#current.value.map((page) => page.clone()), dropFields))',
    rejectedBy: ['undo-history'],
  },
  {
    id: 'undo-without-drop',
    file: undoHistory,
    find: '    undone.drop()\n',
    replace: '',
    rejectedBy: ['undo-history'],
  },
  {
    id: 'copies-for-two-owners-only',
    find: 'if (old.strong > 1) {',
    replace: 'if (old.strong === 2) {',
    rejectedBy: ['make-mut'],
  },
  {
    id: 'moves-for-one-weak-only',
    find: '} else if (old.weak > 1) {',
    replace: '} else if (old.weak === 2) {',
    rejectedBy: ['make-mut'],
  },
  {
    id: 'unwrap-or-clone-only-decrements',
    find: '} finally {\n      rc.drop()',
    replace: '} finally {\n      rc.#take().strong -= 1',
    rejectedBy: ['make-mut'],
  },
  {
    id: 'unwrap-or-clone-tests-the-value',
    find: 'if (result.ok) return result.value\n    try',
    replace: 'if (result.ok && result.value) return result.value\n    try',
    rejectedBy: ['make-mut'],
  },
  {
    id: 'checkpoint-visits-every-page',
    file: undoHistory,
    find: 'checkpoint(): void {',
    replace:
      'checkpoint(): void {\n    for (const page of this.#current.value) page.clone().drop()',
    rejectedBy: ['undo-history'],
  },
  {
    id: 'discards-the-copy',
    file: undoHistory,
    find: 'this.#copyPage)',
    replace: '(old) => (this.#copyPage(old), { ...old }))',
    rejectedBy: ['undo-history'],
  },
  {
    id: 'writes-through-a-cast',
    file: undoHistory,
    find: '    using page =',
    replace:
      '    const rc = pageAt(version.value, index)\n    if (MyRc.strongCount(rc) === 1) return void ((rc.value as Page).text += text)\n    using page =',
    rejectedBy: ['undo-history'],
  },
  {
    id: 'heap-not-told-of-the-new-block',
    find: "    handleEnded(this)\n    this.#block = block\n    handleBegan(this, block, 'strong')\n",
    replace: '    this.#block = block\n',
    rejectedBy: ['make-mut'],
  },
  {
    id: 'heap-not-told-of-a-move',
    find: 'rc.#moveTo(newBlock(takeValue(old), old.destroy))',
    replace: 'rc.#block = newBlock(takeValue(old), old.destroy)',
    rejectedBy: ['make-mut'],
  },
  {
    id: 'savepoint-copies-the-stock',
    file: warehouse,
    find: 'push(this.#stock.clone())',
    replace: 'push(MyRc.new(copyStock(this.#stock.value), dropFields))',
    rejectedBy: ['missing-stock'],
  },
  {
    id: 'ships-what-is-not-there',
    file: warehouse,
    find: 'if (there < amount)',
    replace: 'if (there < 0)',
    rejectedBy: ['missing-stock'],
  },
  {
    id: 'transfer-in-two-steps',
    file: warehouse,
    find: '    demand(this.#shelf(from), item, amount)\n    using stock = MyRc.makeMut(this.#stock, copyStock)\n    const source = shelfIn(stock.value, from)\n',
    replace:
      '    this.ship(from, item, amount)\n    return this.receive(to, item, amount)\n',
    rejectedBy: ['missing-stock'],
  },
]

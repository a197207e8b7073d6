import type { Fault, WrongAnswer } from '../fault.ts'

const observerList = 'solutions/03-weak/observer-list.ts'

export const faults: Fault[] = [
  {
    id: 'upgrade-adds-weak',
    find: '    // I7: counted before anyone can use it.\n',
    replace: '    block.weak += 1\n    // I7: counted before anyone can use it.\n',
    example: 'examples/upgrade.ts',
    symptom: 'weak is 1, but the block has 0 weak handles',
    rejectedBy: ['build-weak', 'never-freed'],
  },
  {
    id: 'free-by-strong-count',
    find: 'if (block.weak === 0) free(block)',
    replace: 'if (block.strong === 0) free(block)',
    example: 'examples/life-of-a-header.ts',
    symptom: 'was freed with strong 0 and weak 1',
    rejectedBy: ['build-weak', 'never-freed'],
  },
  {
    id: 'last-weak-frees-again',
    find: 'if (block) releaseWeak(block)',
    replace: `const last = block?.weak === 1
    if (block) releaseWeak(block)
    if (last) free(block)`,
    example: 'examples/life-of-a-header.ts',
    symptom: 'double free',
    rejectedBy: ['build-weak'],
  },
  {
    id: 'uncounted-weak-clone',
    find: '    if (block) block.weak += 1\n',
    replace: '',
    example: 'examples/two-watchers.ts',
    symptom: 'use after free',
    rejectedBy: ['build-weak'],
  },
  {
    id: 'upgrade-from-zero',
    find: 'if (!block || block.strong === 0) return undefined',
    replace: 'if (!block) return undefined',
    example: 'examples/is-open.ts',
    symptom: 'had its value destroyed again',
    rejectedBy: ['build-weak'],
  },
  {
    id: 'never-freed',
    find: '    releaseWeak(block)\n',
    replace: '    if (block.weak === 1) releaseWeak(block)\n',
    example: 'examples/life-of-a-header.ts',
    symptom: 'weak is 1, but the block has 0 weak handles',
    rejectedBy: ['never-freed', 'build-weak'],
  },
]

export const wrongAnswers: WrongAnswer[] = [
  {
    id: 'weak-count-after-the-value',
    find: 'block && block.strong > 0 ? block.weak - 1 : 0',
    replace: 'block ? block.weak - 1 : 0',
    rejectedBy: ['build-weak'],
  },
  {
    id: 'implicit-weak-released-first',
    find: `    dropInPlace(block)
    // I4: only now. The destructor may drop the last weak handle, and the block
    // must outlive it.
    releaseWeak(block)`,
    replace: `    const watched = block.weak > 1
    if (watched) releaseWeak(block)
    dropInPlace(block)
    if (!watched) releaseWeak(block)`,
    rejectedBy: ['build-weak', 'never-freed'],
  },
  {
    id: 'forget-without-drop',
    file: observerList,
    find: 'else this.#remove(entry)',
    replace: 'else this.#entries.delete(entry)',
    rejectedBy: ['observer-list'],
  },
  {
    id: 'drop-before-notify',
    file: observerList,
    find: 'if (observer) observer.value.notify(message)',
    replace: `const value = observer?.value
      observer?.drop()
      if (value) value.notify(message)`,
    rejectedBy: ['observer-list'],
  },
  {
    id: 'upgrade-assumes-one-owner',
    find: 'anyone can use it.\n    block.strong += 1',
    replace: 'anyone can use it.\n    block.strong = 2',
    rejectedBy: ['build-weak'],
  },
  {
    id: 'size-counts-owners',
    file: observerList,
    find: 'filter((entry) => entry.strongCount() > 0).length',
    replace: 'reduce((sum, entry) => sum + entry.strongCount(), 0)',
    rejectedBy: ['observer-list'],
  },
  {
    id: 'notify-loses-this',
    file: observerList,
    find: 'observer.value.notify(message)',
    replace: 'observer.value.notify.call(undefined, message)',
    rejectedBy: ['observer-list'],
  },
  {
    id: 'swept-only-beforehand',
    file: observerList,
    find: '      // Our own share: notify may drop every other one, or throw.\n      using observer = entry.upgrade()\n      if (observer) observer.value.notify(message)\n      else this.#remove(entry)',
    replace:
      '      if (entry.strongCount() === 0) this.#remove(entry)\n    }\n    for (const entry of this.#entries) {\n      using observer = entry.upgrade()\n      observer?.value.notify(message)',
    rejectedBy: ['observer-list'],
  },
  {
    id: 'dropped-entries-kept',
    file: observerList,
    find: 'for (const entry of this.#entries) this.#remove(entry)',
    replace: 'for (const entry of this.#entries) entry[Symbol.dispose]()',
    rejectedBy: ['observer-list'],
  },
  {
    id: 'swept-only-afterwards',
    file: observerList,
    find: '      else this.#remove(entry)',
    replace:
      '    }\n    for (const entry of this.#entries) {\n      if (entry.strongCount() === 0) this.#remove(entry)',
    rejectedBy: ['observer-list'],
  },
]

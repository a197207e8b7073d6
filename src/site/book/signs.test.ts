import { expect, test } from 'vitest'
import { faultOutput, findEdit, loadFaults } from './faults.ts'
import { signOf } from './signs.ts'

test.each([
  ['03-weak', 'last-weak-frees-again', 'trap', 'HeapTrap: double free'],
  ['03-weak', 'never-freed', 'leak', 'weak is …, but the block has … weak handles'],
  ['02-clone-and-drop', 'clone-to-read', 'leak', 'a … handle made at … was never dropped'],
  ['02-clone-and-drop', 'no-drop-glue', 'leak', 'a … handle made at … is still in …'],
  [
    '02-clone-and-drop',
    'kept-a-lent-handle',
    'error',
    'RcError: This handle was already dropped or moved.',
  ],
  ['15-in-rust', 'free-through-box', 'valgrind', 'Invalid free'],
  ['15-in-rust', 'keeps-implicit-weak', 'valgrind', 'definitely lost'],
  ['01-layout', 'value-copied', 'error', 'TypeError'],
  ['01-layout', 'ptr-eq-compares-values', 'silent', ''],
])(
  'in %s, %s is listed by the words that any program would print',
  async (folder, id, kind, words) => {
    const fault = findEdit((await loadFaults(folder)).faults, id, folder)
    expect(signOf(await faultOutput(folder, fault), fault.symptom)).toEqual({ kind, words })
  },
)

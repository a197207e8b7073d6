import type { Fault, WrongAnswer } from '../fault.ts'

const array = 'chapters/12-adoption/self-owning-array.ts'
const check = 'chapters/12-adoption/orphan-check.ts'
const adoption = 'chapters/12-adoption/adoption.ts'
const group = 'chapters/12-adoption/group.ts'
const list = 'solutions/12-adoption/doubly-linked-list.ts'

export const faults: Fault[] = [
  {
    id: 'unadopt-forgotten',
    file: array,
    find: '  if (item) unadopt(array, item)\n',
    replace: '',
    example: 'examples/pop-and-read.ts',
    symptom: 'This value is dead',
    rejectedBy: ['self-owning-array'],
  },
  {
    id: 'adopt-forgotten',
    file: array,
    find: '  adopt(array, item)\n',
    replace: '',
    example: 'examples/push-itself.ts',
    symptom: 'it owns itself',
    rejectedBy: ['self-owning-array'],
  },
  {
    id: 'unadopt-backwards',
    file: array,
    find: 'unadopt(array, item)',
    replace: 'unadopt(item, array)',
    example: 'examples/pop-another.ts',
    symptom: 'No link from this owner',
    rejectedBy: ['self-owning-array'],
  },
]

export const wrongAnswers: WrongAnswer[] = [
  {
    id: 'count-read-after-the-check',
    find: '  return wasLast\n',
    replace: '  return block.strong === 0\n',
    rejectedBy: ['build-adoption'],
  },
  {
    id: 'zombie-upgrades',
    find: '    if (isDead(block)) return undefined\n',
    replace: '',
    rejectedBy: ['build-adoption'],
  },
  {
    id: 'links-outlive-their-owner',
    file: adoption,
    find: '  for (const to of owned) removeLinks(block, to)\n',
    replace: '',
    rejectedBy: ['build-adoption'],
  },
  {
    id: 'freed-suspect-checked',
    file: adoption,
    find: '  // I3: it may be freed before its turn comes.\n  suspects.delete(block)\n',
    replace: '',
    rejectedBy: ['build-adoption'],
  },
  {
    id: 'one-link-for-each-owner',
    file: adoption,
    find: '(owners.get(from) ?? 0) + 1',
    replace: '1',
    rejectedBy: ['build-adoption'],
  },
  {
    id: 'dead-one-at-a-time',
    file: adoption,
    find: '    for (const block of orphans) markDead(block)\n    destroyGroup(orphans, errors)\n',
    replace:
      '    for (const block of orphans) {\n      markDead(block)\n      destroyGroup([block], errors)\n    }\n',
    rejectedBy: ['build-adoption'],
  },
  {
    id: 'only-the-last-error-kept',
    file: group,
    find: 'destroy the rest.\n      errors.push(error)\n',
    replace: 'destroy the rest.\n      errors[0] = error\n',
    rejectedBy: ['build-adoption'],
  },
  {
    id: 'owners-counted-once',
    file: check,
    find: 'recorded += links',
    replace: 'recorded += Math.min(links, 1)',
    rejectedBy: ['orphan-check'],
  },
  {
    id: 'only-the-start-is-checked',
    file: check,
    find: 'if (block.strong > recorded)',
    replace: 'if (block === start && block.strong > recorded)',
    rejectedBy: ['orphan-check'],
  },
  {
    id: 'old-link-still-recorded',
    file: list,
    find: '  if (old) unadopt(owner, old)\n',
    replace: '',
    rejectedBy: ['doubly-linked-list'],
  },
  {
    id: 'removed-track-keeps-a-link',
    file: list,
    find: "  setLink(track, 'next', undefined)\n",
    replace: '',
    rejectedBy: ['doubly-linked-list'],
  },
  {
    id: 'only-itself-unadopted',
    file: array,
    find: 'if (item) unadopt',
    replace: 'if (item && MyRc.ptrEq(array, item)) unadopt',
    rejectedBy: ['self-owning-array'],
  },
  {
    id: 'totals-compared',
    file: check,
    find: '    let recorded = 0\n',
    replace:
      '    let recorded = 0\n    for (const met of group) {\n      if (met === block) break\n      for (const links of met.owners.values()) recorded += links\n      recorded -= met.strong\n    }\n',
    rejectedBy: ['orphan-check'],
  },
  {
    id: 'records-used-up',
    file: check,
    find: 'group.add(owner)\n',
    replace: 'group.add(owner)\n    ;(block.owners as Map<Block, number>).clear()\n',
    rejectedBy: ['orphan-check'],
  },
  {
    id: 'lent-track-used-after-its-drop',
    file: list,
    find: "  setLink(track, 'previous', undefined)\n",
    replace: "  join(previous, next)\n  setLink(track, 'previous', undefined)\n",
    rejectedBy: ['doubly-linked-list'],
  },
  {
    id: 'far-side-joined-first',
    file: list,
    find: '  join(track, fresh)\n',
    replace: '  join(fresh, next)\n  join(track, fresh)\n',
    rejectedBy: ['doubly-linked-list'],
  },
]

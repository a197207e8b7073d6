// A report's wording is what a learner debugs from, so these hold it whole.
import { expect, test } from 'vitest'
import { thrownBy } from '../my-rc/handles.helper.ts'
import { dropFields, MyRc } from '../my-rc/index.ts'
import { allocate, checkedHeap, handleEnded, moveOut } from './index.ts'
import { handleTo, own } from './toy.fixture.ts'

function leakError(program, options) {
  using heap = checkedHeap(options)
  program()
  return thrownBy(() => heap.assertNoLeaks())
}

const firstReport = (program, options) =>
  leakError(program, options)
    .leaks[0].message.replaceAll(/leak-report\.test\.ts:\d+/g, 'HERE')
    .split('\n')

const times = (length, make) => Array.from({ length }, make)

function leakRing(length) {
  const nodes = times(length, () => MyRc.new([], dropFields))
  nodes.forEach((node, i) => node.value.push(nodes[(i + 1) % length].clone()))
  for (const node of nodes) node.drop()
}

test('a handle that was never dropped, with no source lines', () => {
  expect(firstReport(() => MyRc.new('file'), { sourceLines: false })).toEqual([
    "leak: block 0x1000 (strong 1, weak 1) holds 'file'",
    '  a strong handle was never dropped',
    'A block lasts as long as any handle to it (I3). Does every path drop this one?',
    'See "A handle is never dropped" in the playbook of chapter 2.',
  ])
})

test('a handle in a destroyed value', () => {
  expect(firstReport(() => MyRc.new([MyRc.new('page')]).drop())).toEqual([
    "leak: block 0x1000 (strong 1, weak 1) holds 'page'",
    '  allocated at HERE',
    '  a strong handle made at HERE is still in 0x1030[0],',
    '  whose value was destroyed at HERE without dropping it',
    'A destructor must drop the handles in its value. Try dropFields.',
    'See "A destroyed value still holds a handle" in the playbook of chapter 2.',
  ])
})

test('one handle in a destroyed value is the cause, beside any others', () => {
  const { leaks } = leakError(() => MyRc.new([MyRc.new('page').clone()]).drop())
  expect(leaks[0].cause).toBe('held-by-destroyed-value')
})

test('a unit of strong with no handle', () => {
  expect(firstReport(() => (allocate('file').strong = 1))).toEqual([
    "leak: block 0x1000 (strong 1, weak 0) holds 'file'",
    '  allocated at HERE',
    '  strong is 1, but the block has 0 strong handles',
    'A unit of strong was never given up (I2). Which +1 has no -1?',
    'See "A block is never freed" in the playbook of chapter 3.',
  ])
})

test('a unit of weak with no handle', () => {
  const report = firstReport(() => {
    const block = Object.assign(allocate('file'), { weak: 2 })
    moveOut(block)
    handleEnded(handleTo(block, 'weak'))
    own([handleTo(block, 'weak')])
  })
  expect(report).toEqual([
    'leak: block 0x1000 (strong 0, weak 2) has no value',
    '  allocated at HERE',
    '  moved out at HERE',
    '  weak is 2, but the block has 1 weak handle',
    '  the last weak handle to end did so at HERE',
    'A unit of weak was never given up. Is it the implicit one (I4)?',
    'See "A block is never freed" in the playbook of chapter 3.',
  ])
})

test('a block that nothing counts', () => {
  expect(firstReport(() => allocate('file'), { sourceLines: false })).toEqual([
    "leak: block 0x1000 (strong 0, weak 0) holds 'file'",
    '  both counts are 0, and nothing freed it',
    'Whoever brings the last count to 0 must free the block (I5).',
    'See "A block is never freed" in the playbook of chapter 3.',
  ])
})

test('a cycle is told from its first block, in the order of its links', () => {
  expect(firstReport(() => leakRing(3), { sourceLines: false })).toEqual([
    'leak: block 0x1000 (strong 1, weak 1) holds […]',
    '  it owns itself through a cycle: 0x1000[0] → 0x1030[0] → 0x1060[0] → 0x1000',
    'No strong count in a cycle can reach 0. Make one of its links weak.',
    'See "A cycle keeps itself alive" in the playbook of chapter 7.',
  ])
})

test('what hangs from a cycle is no part of it, even if it is older', () => {
  const { leaks } = leakError(() => {
    const links = [MyRc.new('tail')]
    links.push(MyRc.new(links))
  })
  expect(leaks.map(({ cause }) => cause)).toEqual(['cycle', 'held-by-leak'])
  expect(leaks[0].message).toContain('cycle: 0x1030[1] → 0x1030\n')
  expect(leaks[1].message).toMatch(/\n {2}a strong handle to it is in 0x1030\[0\], .* too$/)
})

test('a destroyed value is dated, and a bare handle as a value is called one', () => {
  const zombie = () => {
    using rc = MyRc.new('file')
    MyRc.downgrade(rc)
  }
  expect(firstReport(zombie)).toContain('  destroyed at HERE')
  expect(firstReport(() => MyRc.new(MyRc.new(1)))[0]).toMatch(/ holds a handle$/)
})

test('a report shows three handles of a block, and counts the rest', () => {
  const details = (handles) => {
    const program = () => {
      using rc = MyRc.new(1)
      times(handles, () => rc.clone())
    }
    return firstReport(program, { sourceLines: false }).slice(1, -2)
  }
  const three = times(3, () => '  a strong handle was never dropped')
  expect(details(3)).toEqual(three)
  expect(details(5)).toEqual([...three, '  … and 2 more'])
})

test('a report shows eight links of a cycle, and counts the rest', () => {
  const path = (length) => firstReport(() => leakRing(length))[2].split(' → ')
  expect(path(8).slice(7)).toEqual(['0x1150[0]', '0x1000'])
  expect(path(10).slice(7)).toEqual(['0x1150[0]', '… 2 more', '0x1000'])
})

test('an error shows ten leaks, and counts the rest', () => {
  const error = (blocks) => leakError(() => times(blocks, () => allocate(1)))
  const paragraphs = (blocks) => error(blocks).message.split('\n\n')
  expect(error(1).name).toBe('LeakError')
  expect(paragraphs(10)).toHaveLength(11)
  expect(paragraphs(12)[0]).toBe('12 blocks leaked, 288 bytes in all')
  expect(paragraphs(12).slice(11)).toEqual(['… and 2 more'])
})

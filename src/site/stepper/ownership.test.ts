import { describe, expect, test } from 'vitest'
import { readText } from '../../catalogue/files.ts'
import { packageRoot } from '../../catalogue/package-root.ts'
import { traceExample } from './index.ts'
import { scratchPrograms, stepsOf, tokens, told } from './programs.helper.ts'

const write = scratchPrograms({
  'my-rc.ts': readText('chapters/08-raw-pointers/my-rc.ts', packageRoot),
})
const IMPORTS = `import { MyRc } from './my-rc.ts'; import { Cell, dropFields, RefCell } from 'reinventing-rc';`

/** The first line of `body` is line 1. */
async function steps(body: string, marker = '') {
  const source = `${marker && `// ${marker}\n`}${IMPORTS}${body.trim()}\n`
  return stepsOf(await traceExample(...write(source)))
}

const headers = ({ blocks }) => blocks.map(({ strong, weak }) => `${strong}/${weak}`)

describe('guards', () => {
  test('a guard locks its handle, and a value that it replaces is no zombie', async () => {
    const all = await steps(`
      using rc = MyRc.new(1)
      const guard = MyRc.getMut(rc)
      guard.set(2)
      guard.replace(3)
      guard.drop()`)
    expect(told(all).slice(1, 7)).toEqual([
      '2 guard is a guard on the block, and rc is locked. A guard is not counted.',
      '3 The old value in the block is destroyed, to make way for a new one.',
      '3 A new value is written into the block.',
      '4 The old value is taken out of the block.',
      '4 A new value is written into the block.',
      '5 guard is dropped, which unlocks rc. No count changes.',
    ])
    expect(all[1].arrows).toEqual(['strong', 'guard'])
    expect(all[2].blocks[0].state).toBe('destroyed')
    expect([all[1], all[6]].map(({ slots }) => slots[0].remark)).toEqual(['locked', undefined])
  })

  test('an unchecked guard beside two handles is not said to lock either', async () => {
    const all = await steps(`
      using a = MyRc.new(1), b = a.clone()
      using guard = MyRc.getMutUnchecked(b)`)
    expect(all[1].told).toBe('2 guard is a guard on the block. A guard is not counted.')
  })

  test('a guard that is never dropped is still a guard', async () => {
    const all = await steps('const rc = MyRc.new(1)\nconst guard = MyRc.getMut(rc)', '@leaks')
    expect(tokens(all.at(-1))).toEqual(['rc: strong', 'guard: guard'])
  })
})

describe('cells', () => {
  test('a borrow begins and ends in steps of its own, around the write', async () => {
    const all = await steps(`
      using rc = MyRc.new({ list: new RefCell([]) }, dropFields)
      {
        using list = rc.value.list.borrowMut()
        list.value.push(MyRc.downgrade(rc))
      }
      const reader = rc.value.list.borrow()
      reader.drop()`)
    expect(told(all).slice(1, 6)).toEqual([
      '3 list is a guard for writing a cell. No count changes.',
      '4 0x1000.list[0] is a new weak handle to the block: weak 1 → 2.',
      '5 The scope ends, so list is dropped. No count changes.',
      '6 reader is a guard for reading a cell. No count changes.',
      '7 reader is dropped. No count changes.',
    ])
    expect(all[1].slots[1]).toMatchObject({ token: 'guard', remark: 'writing a cell' })
    expect(all[1].arrows).toEqual(['strong'])
  })

  test('the handle that a set displaces is seen to be dropped', async () => {
    const all = await steps(`
      using a = MyRc.new('a'), b = MyRc.new('b')
      using rc = MyRc.new({ next: new Cell(a.clone()) }, dropFields)
      rc.value.next.set(b.clone())`)
    expect(all[3].told).toContain('The handle from next is dropped: strong 2 → 1 in block 0x1000.')
  })
})

describe('values and handles that move', () => {
  test('makeMut swings the arrow in the step that changes the old count', async () => {
    const all = await steps(`
      using a = MyRc.new(1), b = a.clone()
      using guard = MyRc.makeMut(b, (n) => n)`)
    expect(all[1].told).toBe(
      '2 Block 0x1020 is allocated, and b points at it now. Block 0x1000 has one owner fewer: strong 2 → 1.',
    )
    expect(tokens(all[1])).toEqual(['a: strong', 'b: strong'])
    expect(all[1].slots[1].y).toBe(all[0].slots[1].y)
  })

  test('a handle in a field stays there when makeMut moves its value', async () => {
    const all = await steps(`
      const kid = MyRc.new(1)
      using weak = MyRc.downgrade(kid), top = MyRc.new({ kid: kid.move() }, dropFields)
      using guard = MyRc.makeMut(top.value.kid, (n) => n)`)
    expect(all[2].told).toMatch(/kid is about to leave block 0x1000, .* strong 1 → 0/)
    expect(all[5].told).toMatch(/is allocated, and 0x\w+\.kid points at it now/)
    expect(all[5].blocks.map(({ state }) => state)).toEqual(['moved', 'live', 'live'])
  })

  test('an unwrapped handle is consumed, and the handles in its value go along', async () => {
    const all = await steps(`
      const rc = MyRc.new({ kid: MyRc.new(1) }, dropFields)
      const value = MyRc.intoInner(rc)
      dropFields(value)`)
    expect(told(all).slice(1, 3)).toEqual([
      '2 rc is consumed: strong 1 → 0 in block 0x1020.',
      '2 The value is moved out of block 0x1020. No destructor runs.',
    ])
    expect(all[4].told).toBe('2 The handle arrives in value.kid.')
  })
})

describe('blocks with no value yet', () => {
  test.each(['({ me: weak.clone() })', '{ return { me: weak.clone() } }'])(
    'the builder (weak) => %s runs at strong 0, and loses no handle',
    async (body) => {
      const all = await steps(`using rc = MyRc.newCyclic((weak) => ${body}, dropFields)`)
      expect(all.slice(0, 4).flatMap(headers)).toEqual(['0/2', '0/3', '1/3', '1/2'])
      expect(tokens(all[0])).toEqual(['weak: weak'])
      expect(all[3].told).toContain('The lent handle is dropped: weak 3 → 2.')
      expect(told(all).join()).not.toMatch(/without being dropped|no name/)
    },
  )

  test('a block that is never written is freed with no destructor', async () => {
    const all = await steps('const rc = MyRc.newUninit()\nrc.drop()')
    expect(all.map(({ blocks }) => blocks[0].state)).toEqual([
      'uninitialised',
      'uninitialised',
      'freed',
    ])
  })
})

describe('raw pointers', () => {
  test('a unit with no handle is shown until it is taken back', async () => {
    const all = await steps(`
      const rc = MyRc.new(1)
      const ptr = MyRc.intoRaw(rc)
      MyRc.incrementStrongCount(ptr)
      const back = MyRc.fromRaw(ptr)
      MyRc.decrementStrongCount(ptr)
      back.drop()`)
    expect(told(all).slice(1, 5)).toEqual([
      '2 rc is consumed, and its unit of strong stays. ptr is a raw pointer to the value in the block.',
      '3 The block gains a unit that has no handle: strong 1 → 2.',
      '4 back is a new strong handle to the block. It takes over a unit that had no handle.',
      '5 The block loses a unit that has no handle: strong 2 → 1.',
    ])
    expect(all.slice(0, 5).map(({ blocks }) => blocks[0].note?.[0])).toEqual([
      undefined,
      ...'121',
      undefined,
    ])
    expect(all.at(-1).slots).toContainEqual(
      expect.objectContaining({ label: 'ptr', token: 'pointer', remark: 'stale' }),
    )
  })

  test('a pointer that nothing holds is not drawn, and none is ever lost', async () => {
    const all = await steps(`
      using rc = MyRc.new(1)
      MyRc.asPtr(rc)
      { const ptr = MyRc.asPtr(rc) }
      console.log(rc.value)`)
    expect(all.slice(0, 3).map(({ arrows }) => arrows)).toEqual([
      ['strong'],
      ['strong', 'pointer'],
      ['strong'],
    ])
    expect(all[2].told).toBe('4 Prints 1.')
  })

  test('a handle made from a pointer that was only lent is shown as uncounted', async () => {
    const all = await steps(
      'const a = MyRc.new(1)\nconst b = MyRc.fromRaw(MyRc.asPtr(a))',
      '@leaks',
    )
    expect(all[1].blocks[0].note).toBe('1 handle not counted')
  })
})

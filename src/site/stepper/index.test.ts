import { describe, expect, test } from 'vitest'
import { traceBytes, traceExample } from './index.ts'
import { scratchPrograms, stepsOf, tokens, told } from './programs.helper.ts'

const write = scratchPrograms()
const IMPORTS = `import { MyRc, dropFields } from 'reinventing-rc'; import * as h from 'reinventing-rc/heap';`

/** The first line of `body` is line 1. */
function program(body: string, marker = '') {
  return write(`${marker && `// ${marker}\n`}${IMPORTS}${body.trim()}\n`)
}

async function steps(body: string, marker = '') {
  return stepsOf(await traceExample(...program(body, marker)))
}

describe('steps', () => {
  test('a last drop shows its order, and what the value held is dropped in turn', async () => {
    const all = await steps(`
      const child = MyRc.new('child', () => console.log('closed'))
      const parent = MyRc.new({ child: child.move() }, dropFields)
      const unrelated = 1 + 1
      parent.drop()`)
    expect(told(all)).toEqual([
      '1 Block 0x1000 is allocated, with child as its first handle.',
      '2 Block 0x1030 is allocated, with parent as its first handle. child is moved into 0x1030.child, and is consumed. No count changes.',
      '4 parent is dropped: strong 1 → 0 in block 0x1030.',
      '4 Strong is 0, so the value in block 0x1030 is destroyed.',
      '4 0x1030.child is dropped: strong 1 → 0 in block 0x1000.',
      '4 Strong is 0, so the value in block 0x1000 is destroyed.',
      '1 Prints closed.',
      '4 The strong handles give up their implicit weak: weak 1 → 0. Block 0x1000 is freed.',
      '4 The strong handles give up their implicit weak: weak 1 → 0. Block 0x1030 is freed.',
    ])
    expect(all.map(({ output }) => output.length)).toEqual([0, 0, 0, 0, 0, 0, 1, 1, 1])
    expect(all[2].blocks[1]).toMatchObject({ strong: '0', strongBy: '−1', state: 'live' })
    expect(all[7].blocks.map(({ state }) => state)).toEqual(['freed', 'destroyed'])
  })

  test("a scope's end drops its handles last first, at the closing brace", async () => {
    const all = await steps(`
      using a = MyRc.new(1)
      {
        using b = a.clone()
        using c = a.clone()
        using weak = MyRc.downgrade(a)
        c.drop()
      }`)
    expect(told(all).slice(5, 9)).toEqual([
      '7 The scope ends, so weak is dropped: weak 2 → 1.',
      '7 The scope ends. c is already consumed, so there is nothing to drop.',
      '7 The scope ends, so b is dropped: strong 2 → 1.',
      '1 The program ends, so a is dropped: strong 1 → 0.',
    ])
    expect(tokens(all[8])).toEqual(['a: consumed'])
  })

  test('a write to a value is a step', async () => {
    const all = await steps(`
      const node = { n: 1 }
      using a = MyRc.new(node, dropFields)
      node.n = 2
      node.me = MyRc.downgrade(a)`)
    expect(told(all).slice(1, 3)).toEqual([
      '3 The value in the block is now { n: 2 }.',
      '4 0x1000.me is a new weak handle to the block: weak 1 → 2.',
    ])
    expect(all[2].slots.map(({ place }) => place)).toEqual(['variable', 'field'])
  })

  test('two async functions that take turns each mark their own lines', async () => {
    const all = await steps(`
      async function work(name) {
        using mine = await Promise.resolve(name).then(MyRc.new)
        console.log(await name)
      }
      await Promise.all([work('x'), work('y')])`)
    const prints = told(all).filter((step) => /Prints|scope ends/.test(step))
    expect(prints.map((step) => step[0])).toEqual(['3', '4', '3', '4'])
  })

  test.each([
    {
      name: 'a move in an await, before the caller goes on',
      body: `async function task(handle) {
          using mine = await Promise.resolve(handle.move())
        }
        const running = task(MyRc.new(1))
        await running`,
      line: '2',
    },
    {
      name: 'a move in a return, before another task goes on',
      body: `async function give(handle) {
          await null
          return handle.move()
        }
        async function idle() {
          await null
        }
        const [given] = await Promise.all([give(MyRc.new(1)), idle()])
        given.drop()`,
      line: '3',
    },
    {
      name: "a caller's move, after its task has begun to wait",
      body: `async function idle() {
          await null
        }
        const first = MyRc.new(1)
        const keep = (running, handle) => handle
        keep(idle(), first.move()).drop()`,
      line: '6',
    },
  ])('is marked on its own line: $name', async ({ body, line }) => {
    const moves = told(await steps(body)).filter((step) => step.includes('is moved'))
    expect(moves.map((step) => step.split(' ')[0])).toEqual([line])
  })

  test("a heap of the example's own is drawn apart from the outer one", async () => {
    const all = await steps(`
      using outer = MyRc.new('outer')
      using heap = h.checkedHeap()
      using inner = MyRc.new('inner')`)
    expect(all[1].blocks.map(({ preview }) => preview)).toEqual([["'outer'"], ["'inner'"]])
  })

  test('the trace is plain data, and the same on every run', async () => {
    const file = program('using a = MyRc.new(1)\na.clone().drop()')
    const trace = await traceExample(...file)
    expect(JSON.parse(JSON.stringify(trace))).toStrictEqual(await traceExample(...file))
  })
})

describe('names', () => {
  test('assignment adds a name, and a clone adds an arrow', async () => {
    const [, assigned, cloned, dropped] = await steps(`
      using a = MyRc.new(1)
      const same = a
      using other = a.clone()
      same.drop()`)
    expect(assigned.told).toBe('2 same is another name for the handle in a. No count changes.')
    expect(assigned.arrows).toEqual(['strong', 'alias'])
    expect(cloned.arrows).toEqual(['strong', 'alias', 'strong'])
    expect(tokens(dropped)).toEqual(['a: consumed', 'same: consumed', 'other: strong'])
  })

  test('handles in arrays, maps and objects are named by their paths', async () => {
    const all = await steps(`
      using a = MyRc.new(1)
      const list = [a.clone()], map = new Map([['k', a.clone()]]), box = { rc: a.clone() }
      dropFields([list, map, box])`)
    expect(all[1].slots.map(({ label }) => label)).toEqual(['a', 'list[0]', "map['k']", 'box.rc'])
  })

  test('a parameter is apart from the variable that it shadows', async () => {
    const all = await steps(`
      function eat(a) {
        a.drop()
      }
      using a = MyRc.new(1)
      eat(a.clone())`)
    expect(all[1].told).toBe('5 a is a new strong handle to the block: strong 1 → 2.')
    expect(all[1].slots.map(({ remark }) => remark)).toEqual([undefined, 'in eat()'])
    expect(tokens(all[2])).toEqual(['a: strong', 'a: consumed'])
  })

  test('a handle that is returned, or that a loop carries on, is not lost', async () => {
    const all = await steps(`
      function open() {
        const rc = MyRc.new(1)
        return rc
      }
      using a = open()
      for (using b of [a.clone()]) console.log(b.value)
      for (let c = a.clone(), i = 0; i < 2; i++) if (i === 1) c.drop()`)
    expect(all[1].told).toBe('5 The handle in rc is now in a.')
    expect(told(all)).toContain('6 The scope ends, so b is dropped: strong 2 → 1.')
    expect(told(all).join()).not.toMatch(/without being dropped|no name/)
  })
})

describe('endings', () => {
  test('a handle lost to an early return is still drawn, and then leaks', async () => {
    const [made, lost, last] = await steps(
      `function serve() {
        const rc = MyRc.new(1)
        if (rc.value) return
        rc.drop()
      }
      serve()`,
      '@leaks',
    )
    expect(lost.told).toBe('3 rc goes out of scope without being dropped.')
    expect(lost.slots).toMatchObject([{ place: 'unnamed', remark: 'was rc', y: made.slots[0].y }])
    expect(lost.arrows).toEqual(['strong'])
    expect(last.blocks[0].fault).toBe('leak')
    expect(last.report.text).toContain('made at program.ts:2 was never dropped')
  })

  test('a handle that a destructor leaves behind is still drawn from the freed block', async () => {
    const all = await steps('MyRc.new({ inner: MyRc.new(1) }).drop()', '@leaks')
    expect(all.at(-2).told).toContain('Block 0x1020 is freed. Nothing has dropped 0x1020.inner.')
    expect(all.at(-1).slots).toMatchObject([{ place: 'field', label: 'inner', token: 'strong' }])
  })

  test('an error is marked where it was thrown, before and after the unwinding', async () => {
    const all = await steps(
      `try { throw new Error('caught') } catch {}
      function fail() {
        throw new Error('no luck')
      }
      using a = MyRc.new(1)
      fail()`,
      '@throws no luck',
    )
    expect(all[1].told).toBe('3 An error is thrown, so the scope ends early.')
    expect(all.at(-1).told).toBe('3 Uncaught Error: no luck.')
  })

  test.each(['yield 1', 'yield', 'yield* [1]'])(
    'a generator that is closed at `%s` ends its scope with no error',
    async (pause) => {
      const all = await steps(`
        function* walk() { using a = MyRc.new(1); ${pause} }
        for (const _ of walk()) break`)
      expect(told(all).join()).toContain('The scope ends, so a is dropped')
      expect(told(all).join()).not.toContain('error')
    },
  )

  test('an error after a yield is still an error', async () => {
    const all = await steps(`
      function* walk() { using a = MyRc.new(1); (yield).absent }
      try { [...walk()] } catch {}`)
    expect(told(all).join()).toContain('An error is thrown')
  })

  test("a cell's guard of the program's own making is drawn, and its getter is not", async () => {
    const all = await steps(`
      class Ref {
        open = true
        get value() { if (!this.open) throw new Error('dropped'); return 1 }
        [Symbol.dispose]() { this.open = false }
      }
      { using reader = new Ref() }`)
    expect(told(all)).toEqual([
      expect.stringContaining('reader is a guard for reading a cell'),
      expect.stringContaining('reader is dropped'),
    ])
  })

  test('each state of a value shows, and a trap is one step with its message', async () => {
    const all = await steps(
      `const block = h.allocateUninit()
      h.initialise(block, 1)
      h.moveOut(block)
      h.initialise(block, 2)
      block.strong = 1
      h.note(block, 'visits 1')
      h.dropInPlace(block)
      block.strong = 0
      h.free(block)
      h.free(block)`,
      '@throws double free',
    )
    expect(all.map(({ blocks }) => blocks[0].state).join(' ')).toBe(
      'uninitialised live moved live live live zombie destroyed freed freed',
    )
    expect(all[5].blocks[0].note).toBe('visits 1')
    expect(all.at(-1)).toMatchObject({
      lines: [10, 10],
      blocks: [{ fault: 'trap', badge: 'double free' }],
      report: { kind: 'trap', text: expect.stringContaining('freed at     program.ts:9') },
    })
  })

  test.each([
    ['MyRc.new(1)', '', 'it leaks'],
    ['MyRc.new(1).drop()', '@leaks', 'leaks nothing'],
    ['console.log(1)', '', 'program.ts: it makes no block or handle to draw'],
    ['for (let i = 0; i < 100; i++) MyRc.new(i).drop()', '', 'more than 300 steps'],
  ])('%s is refused', async (body, marker, message) => {
    await expect(traceExample(...program(body, marker))).rejects.toThrow(message)
  })
})

describe('bytes', () => {
  test('the header is real, and the value is followed by its padding', async () => {
    const body = 'const a = MyRc.new(true)\nfor (let i = 0; i < 257; i++) a.clone()'
    const [{ rows, ...block }] = await traceBytes(...program(body, '@leaks'))
    expect(block).toMatchObject({ size: 24, valueSize: 1, padding: 7, value: 'true' })
    expect(rows.map(({ address, cells }) => `${address} ${cells.join(' ')}`)).toEqual([
      '0x1000 02 01 00 00 00 00 00 00',
      '0x1008 01 00 00 00 00 00 00 00',
      `0x1010 value${' padding'.repeat(7)}`,
    ])
  })

  test('the rows left out of a long value are accounted for', async () => {
    const [{ rows, size }] = await traceBytes(...program('MyRc.new(new Uint8Array(999))', '@leaks'))
    expect(rows).toHaveLength(5)
    expect(rows.length * 8 + rows.at(-1).skipped).toBe(size)
  })

  test('an example that leaves no block is refused', async () => {
    await expect(traceBytes(...program('MyRc.new(1).drop()'))).rejects.toThrow('no block is alive')
  })
})

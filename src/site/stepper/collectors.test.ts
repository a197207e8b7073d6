import { describe, expect, test } from 'vitest'
import { traceExample } from './index.ts'
import { stepsOf } from './programs.helper.ts'

const steps = async (file) => stepsOf(await traceExample(`chapters/${file}`))

/** The steps at which a search reaches a block, as "which block: its tally". */
const tallies = (all) =>
  all.flatMap(({ blocks }) =>
    blocks.flatMap(({ changed, tally }, at) => (changed === 'tally' ? `${at}: ${tally}` : [])),
  )
const states = (all) => [...new Set(all.map(({ blocks }) => blocks.map((b) => b.state).join(' ')))]

describe('the collectors', () => {
  test('an orphan check takes one step for each block, and a group dies in one', async () => {
    const all = await steps('12-adoption/examples/ring.ts')
    expect(tallies(all.filter(({ lines }) => lines[0] === 14))).toEqual([
      '1: 1 of 1 adopted',
      '0: 1 of 2 adopted',
    ])
    expect(tallies(all.filter(({ lines }) => lines[0] === 16))).toHaveLength(3)
    expect(states(all).slice(2, 4)).toEqual(['live live live', 'dead dead dead'])
    expect(states(all).join(), 'a clean collection leaves none').not.toContain('zombie')
  })

  test("visits stand beside the strong count, and the collector's unit is explained", async () => {
    const all = await steps('13-tracing/examples/two-collections.ts')
    const first = all.filter(({ lines }) => lines[0] === 10)
    expect(tallies(first)).toEqual([
      '1: 1 of 1 visited',
      '0: 1 of 2 visited',
      '0: live: 1 of 2',
      '1: live: 1 of 1',
    ])
    expect(first[0].told).toContain('The collector holds blocks')
    expect(first[0].blocks[0]).toMatchObject({ strong: '3', note: 'collector holds 1 strong' })
    expect(first.at(-1).blocks.flatMap(({ note, tally }) => note ?? tally ?? [])).toEqual([])
  })

  test('a zombie is drawn until its last handle is dropped', async () => {
    const all = await steps('13-tracing/examples/zombie.ts')
    expect([...new Set(all.map(({ blocks }) => blocks[0].state))]).toEqual([
      'live',
      'dead',
      'destroyed',
      'zombie',
      'freed',
    ])
    expect(all.find(({ lines }) => lines[0] === 18).blocks[0]).toMatchObject({
      strong: '1',
      badge: 'zombie',
    })
  })
})

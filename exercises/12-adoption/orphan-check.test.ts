import { describe, expect, test } from 'vitest'
import {
  describeGraph,
  graph,
  reachable,
  seededGraph,
} from '../../chapters/12-adoption/graphs.helper.ts'
import { orphanedGroup } from './orphan-check.ts'

function blocksOf({ size, links, outside }) {
  const blocks = Array.from({ length: size }, (_, id) => ({
    id,
    strong: 0,
    owners: new Map(),
  }))
  for (const id of outside) blocks[id].strong += 1
  for (const [from, to] of links) {
    const { owners } = blocks[to]
    blocks[to].strong += 1
    owners.set(blocks[from], (owners.get(blocks[from]) ?? 0) + 1)
  }
  return blocks.map((block) => Object.freeze(block))
}

function check(shape, start = 0) {
  const group = orphanedGroup(blocksOf(shape)[start])
  return group && [...group].map(({ id }) => id).sort((a, b) => a - b)
}

describe('the orphan check', () => {
  test('a pair with no outside owner is orphaned', () => {
    expect(check(graph('0→1 1→0'))).toEqual([0, 1])
  })

  test('an outside owner of any member keeps the group', () => {
    expect(check(graph('0→1 1→2 2→0', [0])), 'held at the start').toBeUndefined()
    expect(check(graph('0→1 1→2 2→0', [1])), 'held two owners back').toBeUndefined()
  })

  test('each of several links from one owner counts', () => {
    expect(check(graph('0→0 0→0 0→0')), 'strong 3, and 3 links').toEqual([0])
    expect(check(graph('0→0 0→0 0→0', [0])), 'strong 4, and 3 links').toBeUndefined()
  })

  test('a block that the group only owns is no member, and its owners do not matter', () => {
    expect(check(graph('0→1 1→0 1→2', [2]))).toEqual([0, 1])
  })

  test('records that exceed the strong count do not make an outside owner', () => {
    const block = { strong: 1, owners: new Map() }
    block.owners.set(block, 2)
    expect(orphanedGroup(block)?.size, 'members, with strong 1 and 2 links').toBe(1)
  })

  test("one block's surplus records do not hide another's outside owner", () => {
    const [start, held] = blocksOf(graph('0→1 1→0', [1]))
    start.owners.set(held, 2)
    expect(
      orphanedGroup(start)?.size,
      'members. Is each block compared by itself?',
    ).toBeUndefined()
  })

  test('it leaves the records as they were', () => {
    const blocks = blocksOf(graph('0→1 1→0 1→0'))
    orphanedGroup(blocks[0])
    expect(
      blocks.map(({ owners }) => [...owners.values()]),
      'the links to each block',
    ).toEqual([[2], [1]])
  })

  test('it stops at the first outside owner', () => {
    let looks = 0
    const look = (answer) => () => ((looks += 1), answer)
    const beyond = Object.defineProperties(
      {},
      { strong: { get: look(1) }, owners: { get: look(new Map()) } },
    )
    const held = { strong: 2, owners: new Map([[beyond, 1]]) }
    expect(orphanedGroup({ strong: 1, owners: new Map([[held, 1]]) })).toBeUndefined()
    expect(looks, 'looks at a block beyond the one with an outside owner').toBe(0)
  })

  test('it agrees with a reachability search on 200 graphs', () => {
    for (let seed = 1; seed <= 200; seed++) {
      const shape = seededGraph(seed)
      const ids = [...Array(shape.size).keys()]
      const start = seed % shape.size
      const expected = reachable(shape, shape.outside).has(start)
        ? undefined
        : ids.filter((id) => reachable(shape, [id]).has(start))
      expect(
        check(shape, start),
        `from ${start}, with ${describeGraph(shape)}`,
      ).toEqual(expected)
    }
  })

  test('a ring of 30,000 needs no deep stack', () => {
    const size = 30_000
    const links = Array.from({ length: size }, (_, id) => [id, (id + 1) % size])
    expect(check({ size, links, outside: [] })?.length).toBe(size)
  })
})

import { describe, expect, test } from 'vitest'
import {
  describeGraph,
  graph,
  reachable,
  seededGraph,
} from '../../chapters/12-adoption/graphs.helper.ts'
import { findGarbage } from './visit-count.ts'

function blocksOf({ size, links, outside }) {
  const blocks = Array.from({ length: size }, (_, id) => {
    const [handles, calls] = [[], []]
    const trace = (visit) => {
      if (calls.push(id) > 1) throw new Error(`block ${id} was traced twice`)
      for (const handle of handles) visit(handle)
    }
    return { id, strong: 0, handles, trace }
  })
  for (const id of outside) blocks[id].strong += 1
  for (const [from, to] of links) {
    blocks[to].strong += 1
    blocks[from].handles.push({ block: blocks[to] })
  }
  return blocks.map((block) => Object.freeze(block))
}

function run(blocks, suspects = [0]) {
  const { visits, garbage } = findGarbage(suspects.map((id) => blocks[id]))
  return {
    visits: blocks.map((block) => visits.get(block)),
    garbage: blocks.filter((block) => garbage.has(block)).map(({ id }) => id),
  }
}

describe('the visit count', () => {
  test('a pair with no outside owner has as many visits as owners, and is garbage', () => {
    expect(run(blocksOf(graph('0→1 1→0')))).toEqual({ visits: [1, 1], garbage: [0, 1] })
  })

  test('being a suspect is not a visit', () => {
    expect(run(blocksOf(graph('0→1', [0, 1])), [0, 0, 1])).toEqual({
      visits: [0, 1],
      garbage: [],
    })
  })

  test('a block that is held from outside keeps all that it leads to', () => {
    expect(run(blocksOf(graph('0→1 1→2 2→0', [1]))).garbage).toEqual([])
  })

  test('it does not keep the blocks that lead to it', () => {
    expect(run(blocksOf(graph('0→1 1→0 1→2', [2]))).garbage).toEqual([0, 1])
  })

  test('two handles to one block are two visits', () => {
    expect(run(blocksOf(graph('0→0 0→0')))).toEqual({ visits: [2], garbage: [0] })
  })

  test('one handle that is reported twice is one visit', () => {
    const blocks = blocksOf(graph('0→0', [0]))
    blocks[0].handles.push(blocks[0].handles[0])
    expect(run(blocks)).toEqual({ visits: [1], garbage: [] })
  })

  test('a handle that two blocks report is one visit, and a link from both', () => {
    for (const suspects of [
      [0, 1],
      [1, 0],
    ]) {
      const blocks = blocksOf(graph('0→0 1→2', [1]))
      blocks[0].handles.push(blocks[1].handles[0])
      expect(run(blocks, suspects)).toEqual({ visits: [1, 0, 1], garbage: [0] })
    }
  })

  test('more visits than owners do not make an outside owner', () => {
    const blocks = blocksOf(graph('0→0'))
    blocks[0].handles.push({ block: blocks[0] })
    expect(run(blocks), 'with strong 1').toEqual({ visits: [2], garbage: [0] })
  })

  test('a block that no suspect leads to is left alone, and is an outside owner', () => {
    expect(run(blocksOf(graph('1→1 1→0')))).toEqual({
      visits: [0, undefined],
      garbage: [],
    })
  })

  test('it agrees with a reachability search on 200 graphs', () => {
    for (let seed = 1; seed <= 200; seed++) {
      const shape = seededGraph(seed)
      const ids = [...Array(shape.size).keys()]
      const live = reachable(shape, shape.outside)
      expect(run(blocksOf(shape), ids), describeGraph(shape)).toEqual({
        visits: ids.map((id) => shape.links.filter(([, to]) => to === id).length),
        garbage: ids.filter((id) => !live.has(id)),
      })
    }
  })

  test('a ring of 30,000 needs no deep stack, whether it is held or not', () => {
    const size = 30_000
    const links = Array.from({ length: size }, (_, id) => [id, (id + 1) % size])
    expect(run(blocksOf({ size, links, outside: [] })).garbage.length).toBe(size)
    expect(run(blocksOf({ size, links, outside: [0] })).garbage.length).toBe(0)
  })
})

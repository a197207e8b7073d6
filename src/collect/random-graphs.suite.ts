import fc from 'fast-check'
import { expect, test } from 'vitest'
import { graphOf, onBothHeaps } from './graph.helper.ts'

const names = 'new new link link link link unlink take reach drop drop drop'.split(' ')
const step = fc.tuple(fc.constantFrom(...names), fc.nat(99), fc.nat(99))
const program = fc.array(step, { maxLength: 70, size: 'max' })

/** The judge. It has a graph of its own, of numbers, and knows nothing of counts. */
function unreachable(roots, edges) {
  const reached = new Set(roots)
  for (const id of reached) for (const next of edges[id]) reached.add(next)
  return [...edges.keys()].filter((id) => !reached.has(id))
}

function run(kind, steps, seen) {
  const graph = graphOf(kind)
  const [roots, edges, weaks] = [[], [], []]
  const idOf = (handle) => handle.value.name
  const pick = (list, n) => list[n % list.length]

  function takeLink(owner, n) {
    const { links } = owner.value
    if (links.length === 0) return undefined
    const at = n % links.length
    edges[idOf(owner)].splice(at, 1)
    kind.unadopt(owner, links[at])
    return links.splice(at, 1)[0]
  }

  const actions = {
    new() {
      roots.push(graph.node(edges.push([]) - 1))
      weaks.push(kind.MyRc.downgrade(roots.at(-1)))
    },
    link(a, b) {
      edges[idOf(pick(roots, a))].push(idOf(pick(roots, b)))
      graph.link(pick(roots, a), pick(roots, b))
    },
    unlink: (a, b) => takeLink(pick(roots, a), b)?.drop(),
    take: (a, b) => roots.push(takeLink(pick(roots, a), b) ?? pick(roots, a).clone()),
    reach: (a, b) => roots.push(pick(weaks, a).upgrade() ?? pick(roots, b).clone()),
    drop: (a) => roots.splice(a % roots.length, 1)[0].drop(),
  }

  function judge() {
    kind.settle()
    const gone = unreachable(roots.map(idOf), edges)
    expect(graph.destroyed.toSorted((a, b) => a - b).join()).toBe(gone.join())
    const counts = edges.map(() => 0)
    const inside = edges.filter((_, id) => !gone.includes(id)).flat()
    for (const id of [...roots.map(idOf), ...inside]) counts[id] += 1
    expect(weaks.map((weak) => weak.strongCount()).join()).toBe(counts.join())
    if (gone.some((id) => edges[id].includes(id))) seen.add('self-loop')
    if (
      gone.some((id) => edges[id].some((to) => to !== id && edges[to].includes(id)))
    ) {
      seen.add('cycle')
    }
  }

  for (const [name, a, b] of steps) {
    actions[roots.length > 0 ? name : 'new'](a, b)
    judge()
  }
  while (roots.length > 0) {
    actions.drop(0)
    judge()
  }
  for (const weak of weaks) weak.drop()
}

/** `kinds` are some of what `usesOf` gives, by name. */
export function testRandomGraphs(kinds) {
  test.each(Object.entries(kinds))(
    '%s: after every step, exactly the unreachable values are destroyed, once each',
    (_, kind) => {
      const seen = new Set()
      const property = fc.property(program, (steps) =>
        onBothHeaps(() => run(kind, steps, seen)),
      )
      fc.assert(property, { seed: 12, numRuns: 120 })
      expect(seen).toEqual(new Set(['self-loop', 'cycle']))
    },
  )
}

/**
 * The same graph for the same seed: `links` as [owner, owned], and `outside` as the node that
 * each outside handle points at. Self-loops and parallel links turn up often at this size.
 */
export function seededGraph(seed) {
  let state = Math.imul(seed, 0x9e3779b1)
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * limit)
  }
  const size = 2 + below(7)
  const links = Array.from({ length: below(2 * size) }, () => [
    below(size),
    below(size),
  ])
  const outside = Array.from({ length: below(3) }, () => below(size))
  // A block with no handle at all would have been destroyed already.
  for (let node = 0; node < size; node++) {
    if (strongOf({ links, outside }, node) === 0) links.push([below(size), node])
  }
  return { size, links, outside }
}

export function strongOf({ links, outside }, node) {
  return [...links.map(([, owned]) => owned), ...outside].filter((to) => to === node)
    .length
}

/** The judge. It follows links and knows nothing of counts. */
export function reachable({ links }, from) {
  const found = new Set(from)
  for (const node of found) {
    for (const [owner, owned] of links) if (owner === node) found.add(owned)
  }
  return found
}

export function describeGraph({ links, outside }) {
  const arrows = links.map(([owner, owned]) => `${owner}→${owned}`).join(' ')
  return `links ${arrows}, and outside handles to [${outside.join(', ')}]`
}

/** Links are written as in '0→1 1→0'. */
export function graph(text, outside = []) {
  const links = text.split(' ').map((link) => link.split('→').map(Number))
  return { size: Math.max(...links.flat()) + 1, links, outside }
}

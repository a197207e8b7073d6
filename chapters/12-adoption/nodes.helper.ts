// Graphs of real blocks, for the tests of both collectors.
import { RcError } from 'reinventing-rc'

/** `make` is `MyRc.new` or `traced`, and `record` is told of each link. */
export function nodesOf(make, record = (_from, _to) => {}) {
  const names = []

  /** Its destructor calls `lastWords`, and then drops its links. */
  function node(name, lastWords = (_value) => {}) {
    return make({ name, links: [], trace }, (value) => {
      names.push(name)
      try {
        lastWords(value)
      } finally {
        for (const handle of value.links.splice(0)) handle.drop()
      }
    })
  }

  function link(from, to) {
    from.value.links.push(to.clone())
    record(from, to)
  }

  function ring(...nodes) {
    nodes.forEach((from, i) => link(from, nodes[(i + 1) % nodes.length]))
    return nodes
  }

  // Sorted, because a group has no order to rely on.
  return { node, link, ring, destroyed: () => names.toSorted() }
}

function trace(visit) {
  for (const handle of this.links) visit(handle)
}

export function thrownBy(call) {
  try {
    call()
  } catch (error) {
    return error
  }
  throw new Error('expected an error, but nothing was thrown')
}

/** The code of the `RcError` that `call` throws. Any other error is passed on. */
export function codeOf(call) {
  try {
    call()
  } catch (error) {
    if (error instanceof RcError) return error.code
    throw error
  }
  return 'no error'
}

import { adopt, unadopt } from '../adopt/index.ts'
import { checkedHeap } from '../heap/index.ts'
import { dropFields, MyRc } from '../my-rc/index.ts'
import { collectCycles, traced } from '../tracing/index.ts'

const nothing = () => {}

export const library = { MyRc, adopt, unadopt, traced, collectCycles }

/** Each way of using an implementation's collectors, behind the calls that a test makes. */
export function usesOf({ MyRc, adopt, unadopt, traced, collectCycles }) {
  const both = { MyRc, make: traced, adopt, unadopt, settle: collectCycles }
  return {
    adoption: { ...both, make: MyRc.new, settle: nothing },
    tracing: { ...both, adopt: nothing, unadopt: nothing },
    both,
  }
}

export const { adoption, tracing, both } = usesOf(library)
export const plain = {
  make: MyRc.new,
  adopt: nothing,
  unadopt: nothing,
  settle: nothing,
}
export const collectors = Object.entries({ adoption, tracing, both })

/** Makes and links nodes, and lists the names of those destroyed, in order. */
export function graphOf(kind, destroyed = []) {
  return {
    destroyed,
    node(name, whenDestroyed = nothing) {
      const value = {
        name,
        links: [],
        trace(visit) {
          for (const link of this.links) visit(link)
        },
      }
      return kind.make(value, (own) => {
        destroyed.push(own.name)
        try {
          whenDestroyed(own)
        } finally {
          dropFields(own)
        }
      })
    },
    link(from, to) {
      from.value.links.push(to.clone())
      kind.adopt(from, to)
    },
    ring(...nodes) {
      nodes.forEach((node, i) => this.link(node, nodes[(i + 1) % nodes.length]))
      return nodes
    },
    release(...handles) {
      for (const handle of handles) handle.drop()
      return kind.settle()
    },
  }
}

/** Plain and checked blocks hide a dead value in different ways, so both are run. */
export function onBothHeaps(run) {
  run()
  using heap = checkedHeap({ sourceLines: false })
  run()
  heap.assertNoLeaks()
}

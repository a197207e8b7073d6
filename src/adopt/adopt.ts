import { mustDieSynchronously } from '../collect/group.ts'
import {
  blockOf,
  enrol,
  type Member,
  memberOf,
  type Watcher,
} from '../collect/member.ts'
import type { Block } from '../my-rc/block.ts'
import { RcError } from '../my-rc/error.ts'
import type { MyRc } from '../my-rc/rc.ts'
import { written } from '../my-rc/value.ts'
import { cancelCheck, checkAfterDrop } from './check.ts'
import { addLink, countLinks, newNode, type Node, removeLinks, unlink } from './node.ts'

/**
 * Records that `owner`'s value holds one more strong handle to `owned`'s block. No
 * count changes. From now on, the drop that leaves a group of such blocks with no
 * owner outside it destroys the group.
 *
 * The owner's destructor must still drop the handle. Any handle to either block will
 * do as an argument, and both may lead to the same block.
 *
 * @example
 * ```ts
 * import { dropFields, MyRc, RefCell } from 'reinventing-rc'
 * import { adopt } from 'reinventing-rc/adopt'
 *
 * const list = MyRc.new(new RefCell<MyRc<unknown>[]>([]), (cell) => {
 *   dropFields(cell)
 *   console.log('destroyed')
 * })
 * {
 *   using items = list.value.borrowMut()
 *   items.value.push(list.clone())
 *   adopt(list, list)
 * }
 * list.drop()
 * ```
 */
export function adopt<A, B>(owner: MyRc<A>, owned: MyRc<B>): void {
  const from = blockOf(owner)
  const to = blockOf(owned)
  // Both must have a value. Only an owner can be part of a cycle.
  mustDieSynchronously(written(from).value, from.destroy)
  written(to)
  addLink(nodeFor(from), nodeFor(to))
}

/**
 * Takes back one `adopt`. Call it when a handle leaves `owner`'s value, before that
 * handle is dropped. No count changes, and a link that was never recorded is refused.
 *
 * A destructor need not call it: the links of a value end with its life. For the same
 * reason it does nothing if either value is dead.
 *
 * @example
 * ```ts
 * import { Cell, MyRc } from 'reinventing-rc'
 * import { adopt, unadopt } from 'reinventing-rc/adopt'
 *
 * using slot = MyRc.new(new Cell<MyRc<unknown> | undefined>(undefined))
 * slot.value.set(slot.clone())
 * adopt(slot, slot)
 *
 * unadopt(slot, slot)
 * slot.value.set(undefined)
 * console.log(MyRc.strongCount(slot))
 * ```
 */
export function unadopt<A, B>(owner: MyRc<A>, owned: MyRc<B>): void {
  const members = [memberOf(blockOf(owner)), memberOf(blockOf(owned))]
  if (members.some((member) => member?.dead)) return
  const [from, to] = members.map(nodeOf)
  if (!from || !to || countLinks(from, to) === 0) {
    throw new RcError(
      'not-adopted',
      'No link from this owner to this block is recorded. Each unadopt takes back ' +
        'one adopt, and the owner comes first in both.',
    )
  }
  removeLinks(from, to, 1)
}

/** Passes the library's news of a block on to its node. */
class Adoption implements Watcher {
  readonly node: Node

  constructor(member: Member) {
    this.node = newNode(member)
  }

  dropped(): void {
    checkAfterDrop(this.node)
  }

  forget(): void {
    cancelCheck(this.node)
    unlink(this.node)
  }
}

function nodeOf(member: Member | undefined): Node | undefined {
  return (member?.adoption as Adoption | undefined)?.node
}

function nodeFor(block: Block<unknown>): Node {
  const member = enrol(block)
  member.adoption ??= new Adoption(member)
  return (member.adoption as Adoption).node
}

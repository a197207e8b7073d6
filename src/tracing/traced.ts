import { mustDieSynchronously } from '../collect/group.ts'
import { blockOf, enrol, type Member, type Watcher } from '../collect/member.ts'
import type { Destructor } from '../my-rc/destructor.ts'
import { mustBeFunction } from '../my-rc/misuse.ts'
import { MyRc } from '../my-rc/rc.ts'

/**
 * What `trace` reports a strong handle to. The handle is only lent.
 *
 * @example
 * ```ts
 * import { MyRc } from 'reinventing-rc'
 * import type { Visit } from 'reinventing-rc/tracing'
 *
 * using cover = MyRc.new('cover.png')
 * const album = { trace: (visit: Visit) => visit(cover) }
 * album.trace((handle) => console.log(handle.value))
 * ```
 */
export type Visit = (handle: MyRc<unknown>) => void

/**
 * A value that can tell the collector which strong handles it holds.
 *
 * @example
 * ```ts
 * import { dropFields, MyRc } from 'reinventing-rc'
 * import { type Traceable, traced, type Visit } from 'reinventing-rc/tracing'
 *
 * class Folder implements Traceable {
 *   children: MyRc<Folder>[] = []
 *   trace(visit: Visit): void {
 *     for (const child of this.children) visit(child)
 *   }
 * }
 * using root = traced(new Folder(), dropFields)
 * console.log(root.value.children)
 * ```
 */
export interface Traceable {
  /**
   * Calls `visit` with each strong handle that this value's destructor will drop. One
   * left out can only cause a leak. One held elsewhere can make a live value dead.
   *
   * @example
   * ```ts
   * import { collectCycles, traced } from 'reinventing-rc/tracing'
   *
   * using leaf = traced({ trace: () => console.log('I hold no handles') })
   * collectCycles()
   * ```
   */
  trace(visit: Visit): void
}

/** Every traced block whose value lives, oldest first. It adds to no count. */
export const tracedBlocks = new Set<Member>()

/**
 * Like `MyRc.new`, but `collectCycles` will look at the block. If the value is in no
 * cycle, it still dies at its last drop. Its destructor must drop the handles it holds.
 *
 * @example
 * ```ts
 * import { traced } from 'reinventing-rc/tracing'
 *
 * const leaf = traced({ name: 'leaf', trace() {} }, ({ name }) => console.log(name))
 * leaf.drop()
 * ```
 */
export function traced<T extends Traceable>(
  value: T,
  destroy?: Destructor<T>,
): MyRc<T> {
  mustBeFunction((value as T | undefined)?.trace, "the value's trace")
  mustDieSynchronously(value, destroy)
  const rc = MyRc.new(value, destroy)
  const member = enrol(blockOf(rc))
  tracedBlocks.add(member)
  member.tracing = watch(member)
  return rc
}

/** Made out here, so that the closure cannot keep the value. */
function watch(member: Member): Watcher {
  return { forget: () => tracedBlocks.delete(member) }
}

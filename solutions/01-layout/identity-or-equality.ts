import { MyRc, type Shared } from 'reinventing-rc'

/** The first handle to each block, in order. The handles are only lent. */
export function onePerBlock<T>(handles: readonly MyRc<T>[]): MyRc<T>[] {
  const firsts: MyRc<T>[] = []
  for (const handle of handles) {
    // Identity. `includes` would compare handles, and each clone is a different one.
    if (!firsts.some((earlier) => MyRc.ptrEq(earlier, handle))) firsts.push(handle)
  }
  return firsts
}

/** The first handle to each block whose value equals that of an earlier block. */
export function duplicates<T>(
  handles: readonly MyRc<T>[],
  equal: (a: Shared<T>, b: Shared<T>) => boolean,
): MyRc<T>[] {
  // Sharing is no waste, so each block is looked at once.
  const blocks = onePerBlock(handles)
  // Equality. These blocks all differ, so equal values mean a second copy.
  return blocks.filter((handle, index) =>
    blocks.slice(0, index).some((earlier) => equal(earlier.value, handle.value)),
  )
}

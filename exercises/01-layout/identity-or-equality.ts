import { MyRc, type Shared } from 'reinventing-rc'

/** The first handle to each block, in order. The handles are only lent. */
export function onePerBlock<T>(handles: readonly MyRc<T>[]): MyRc<T>[] {
  // TODO
  throw new Error('TODO: write onePerBlock')
}

/** The first handle to each block whose value equals that of an earlier block. */
export function duplicates<T>(
  handles: readonly MyRc<T>[],
  equal: (a: Shared<T>, b: Shared<T>) => boolean,
): MyRc<T>[] {
  // TODO
  throw new Error('TODO: write duplicates')
}

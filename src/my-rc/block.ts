import { type Destructor, runDestructor, type StoredDestructor } from './destructor.ts'

/** A `borrowed` handle, such as a guard or a raw pointer, owns no part of either count. */
export type HandleKind = 'strong' | 'weak' | 'borrowed'

/** Stands where a block has no value, because `undefined` is a value like any other. */
export const NO_VALUE: unique symbol = Symbol('no value')
export type NoValue = typeof NO_VALUE

/**
 * The header and the value that all handles share. The library knows blocks by this interface
 * alone, so that the checked heap can hand it blocks that watch every access.
 */
export interface Block<T> {
  strong: number
  /** Includes the implicit weak (I4). */
  weak: number
  /** May be read only while `hasValue`. */
  readonly value: T
  readonly hasValue: boolean
  readonly destroy: StoredDestructor<T> | undefined
  initialise(value: T): void
  moveOut(): T
  dropInPlace(): void
  free(): void
  handleBegan(handle: object, kind: HandleKind): void
  handleEnded(handle: object): void
}

/** The block in use when no checked heap is. The optimiser removes its empty methods. */
class PlainBlock<T> implements Block<T> {
  strong = 0
  weak = 0
  value: T
  readonly destroy: StoredDestructor<T> | undefined

  constructor(value: T | NoValue, destroy: Destructor<T> | undefined) {
    this.value = value as T
    this.destroy = destroy
  }

  get hasValue(): boolean {
    return this.value !== NO_VALUE
  }

  initialise(value: T): void {
    this.value = value
  }

  moveOut(): T {
    const { value } = this
    // A weak handle may keep this block for long. It must not keep the value with it.
    this.value = NO_VALUE as T
    return value
  }

  dropInPlace(): void {
    runDestructor(this.moveOut(), this.destroy)
  }

  /** The garbage collector takes the memory. */
  free(): void {}
  handleBegan(): void {}
  handleEnded(): void {}
}

export type Allocator = <T>(value: T | NoValue, destroy: Destructor<T> | undefined) => Block<T>

let allocator: Allocator | undefined

/** Routes new blocks to `next`, or with `undefined` back to plain objects. */
export function setAllocator(next: Allocator | undefined): void {
  allocator = next
}

/** A new block, with both counts at 0. */
export function allocate<T>(value: T | NoValue, destroy: Destructor<T> | undefined): Block<T> {
  return allocator ? allocator(value, destroy) : new PlainBlock(value, destroy)
}

import type { Destructor, StoredDestructor } from './destructor.ts'
import { mustBeFunction } from './misuse.ts'

/** A `borrowed` handle, such as a guard or a raw pointer, owns no part of either count. */
export type HandleKind = 'strong' | 'weak' | 'borrowed'

/** Given to a heap in place of a value, because `undefined` is a value like any other. */
export const NO_VALUE: unique symbol = Symbol()
export type NoValue = typeof NO_VALUE

export type DestructorRunner<R> = <T>(value: T, destroy: StoredDestructor<T> | undefined) => R

/** All that the library knows of a cycle collector. Only a block with a value is given one. */
export interface Membership {
  /** Once set, the block has no value, and must never be given another. */
  readonly dead: boolean
  /** Strong has just gone down by 1. If it is still above 0, this may destroy and free the block. */
  released(): void
  /** Why the dead value cannot be read. */
  refusal(): Error
}

/**
 * The header and the value that all handles share. The library knows blocks by this interface
 * alone, so that the checked heap can hand it blocks that watch every access.
 */
export interface Block<T> {
  /** Never set. It tells a block from the lock that a handle may hold in its place. */
  readonly locked?: undefined
  /** Only a checked heap's blocks have one. */
  readonly valueAddress?: number
  strong: number
  /** Includes the implicit weak (I4). */
  weak: number
  /** May be read only while `hasValue`. */
  readonly value: T
  readonly hasValue: boolean
  /** The one thing that may be asked of a block that no count keeps. */
  readonly freed: boolean
  destroy: StoredDestructor<T> | undefined
  /** Added to a block when it is adopted or traced, so that no other block pays for the field. */
  member?: Membership | undefined
  /** Whether the block itself refuses reads of a value whose `member` is dead. */
  readonly hidesDeadValue?: boolean
  initialise(value: T): void
  moveOut(): T
  /** Takes the value out, and has `run` destroy it. */
  dropInPlace<R>(run: DestructorRunner<R>): R
  free(): void
  handleBegan(handle: object, kind: HandleKind): void
  handleEnded(handle: object): void
  /** A handle has found strong at 0. The checked heap traps here if it knows who is to blame. */
  blame(): void
  /** Labels the block in diagrams. Only a checked heap's blocks can be labelled. */
  note?(text: string): void
}

/** What a plain block holds when it has no value. No other module may know it. */
const EMPTY = Symbol()

/** The block in use when no checked heap is. The optimiser removes its empty methods. */
class PlainBlock<T> implements Block<T> {
  // Without `declare`, each field would be written twice, by a function of its own.
  declare strong: number
  declare weak: number
  declare value: T
  declare destroy: StoredDestructor<T> | undefined

  constructor(value: T, destroy: Destructor<T> | undefined) {
    this.strong = 0
    this.weak = 0
    this.value = value
    this.destroy = destroy
  }

  get hasValue(): boolean {
    return this.value !== EMPTY
  }

  get freed(): boolean {
    return this.weak === 0
  }

  initialise(value: T): void {
    this.value = value
  }

  moveOut(): T {
    const { value } = this
    // A weak handle may keep this block for long. It must not keep the value with it.
    this.value = EMPTY as T
    return value
  }

  dropInPlace<R>(run: DestructorRunner<R>): R {
    return run(this.moveOut(), this.destroy)
  }

  /** The garbage collector takes the memory. */
  free(): void {}
  handleBegan(): void {}
  handleEnded(): void {}
  blame(): void {}
}

/** Where blocks come from while a checked heap is installed. */
export interface Heap {
  allocate<T>(value: T | NoValue, destroy: Destructor<T> | undefined): Block<T>
  /** These two hear from the handles of `MyWeak.new`, which have no block to tell. */
  handleBegan(handle: object, kind: 'weak'): void
  handleEnded(handle: object): void
  /** Notes the user's line that is running, to be read later as `file:line`. */
  callersLine?(): () => string | undefined
  /** The line that consumed a handle, if it is known. */
  whereEnded(handle: object): string | undefined
}

export let heap: Heap | undefined

/** Routes new blocks to `next`, or with `undefined` back to plain objects. */
export function setHeap(next: Heap | undefined): void {
  heap = next
}

/** A new block, with both counts at 0. */
export function allocate<T>(value: T, destroy: Destructor<T> | undefined): Block<T> {
  if (destroy !== undefined) mustBeFunction(destroy, 'destroy')
  return heap ? heap.allocate(value, destroy) : new PlainBlock(value, destroy)
}

/** The same, with no value yet. */
export function allocateUninit<T>(destroy: Destructor<T> | undefined): Block<T> {
  return allocate((heap ? NO_VALUE : EMPTY) as T, destroy)
}

/** Hears of each handle to a plain block as it begins and ends. */
export type HandleWatcher = Pick<Block<unknown>, 'handleBegan' | 'handleEnded'>

/**
 * For the leak watcher. It replaces the two empty methods, so that blocks which exist already are
 * watched too, and a program that never watches pays for no test.
 */
export function watchHandles({ handleBegan, handleEnded }: HandleWatcher): void {
  Object.assign(PlainBlock.prototype, { handleBegan, handleEnded })
}

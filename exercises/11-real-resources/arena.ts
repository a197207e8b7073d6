// An arena
// Write Arena.insert, Arena.get, Arena.remove and Arena[Symbol.dispose], marked below.

import { type Destructor, throwAll } from 'reinventing-rc'

/**
 * Names a value in the arena that gave it out. It owns nothing: copy it, and
 * never drop it.
 */
export interface Id {
  readonly index: number
  readonly generation: number
}

interface Slot<T> {
  /** How many values have left this slot. */
  generation: number
  /** Wrapped, because `undefined` is a value like any other. */
  content: { value: T } | undefined
}

/** The one owner of many values, which refer to each other by id. */
export class Arena<T> {
  readonly #slots: Slot<T>[] = []
  /** The indices of the empty slots. */
  readonly #vacant: number[] = []
  readonly #destroy: Destructor<T>

  /** `destroy` may throw, and may call the arena. */
  constructor(destroy: Destructor<T>) {
    this.#destroy = destroy
  }

  /** How many values the arena holds. */
  get size(): number {
    return this.#slots.length - this.#vacant.length
  }

  /** Takes over `value`, and puts it in an empty slot if there is one. */
  insert(value: T): Id {
    // TODO
    throw new Error('TODO: write Arena.insert')
  }

  /** Lends the value, or gives `undefined` if it has been removed. */
  get(id: Id): T | undefined {
    // TODO
    throw new Error('TODO: write Arena.get')
  }

  /**
   * Destroys the value. Returns false, and does nothing, if it has been removed
   * already.
   */
  remove(id: Id): boolean {
    // TODO
    throw new Error('TODO: write Arena.remove')
  }

  /**
   * Removes every value, even if some destructors throw, and then throws what
   * they threw.
   */
  [Symbol.dispose](): void {
    // TODO
    throw new Error('TODO: write Arena[Symbol.dispose]')
  }
}

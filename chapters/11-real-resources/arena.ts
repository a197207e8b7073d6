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
    const index = this.#vacant.pop() ?? this.#slots.length
    const slot = (this.#slots[index] ??= { generation: 0, content: undefined })
    slot.content = { value }
    return { index, generation: slot.generation }
  }

  /** Lends the value, or gives `undefined` if it has been removed. */
  get(id: Id): T | undefined {
    const slot = this.#slots[id.index]
    return slot?.generation === id.generation ? slot.content?.value : undefined
  }

  /**
   * Destroys the value. Returns false, and does nothing, if it has been removed
   * already.
   */
  remove(id: Id): boolean {
    const slot = this.#slots[id.index]
    if (!slot?.content || slot.generation !== id.generation) return false
    const { value } = slot.content
    slot.content = undefined
    // This kills every copy of the id, wherever it is.
    slot.generation += 1
    this.#vacant.push(id.index)
    // Last, because it may throw or re-enter.
    this.#destroy(value)
    return true
  }

  /**
   * Removes every value, even if some destructors throw, and then throws what
   * they threw.
   */
  [Symbol.dispose](): void {
    const errors: unknown[] = []
    // A destructor may insert into a slot that we have passed.
    while (this.size > 0) {
      for (const [index, { generation }] of this.#slots.entries()) {
        try {
          this.remove({ index, generation })
        } catch (error) {
          errors.push(error)
        }
      }
    }
    throwAll(errors)
  }
}

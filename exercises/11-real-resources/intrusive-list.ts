// An intrusive list
// Write the 5 bodies marked TODO below. The rest is done.

/**
 * An element's place in a list. The element keeps it in a field, and disposes of it in
 * its destructor. A link owns nothing, and neither does a list.
 */
export class Link<T extends object> {
  /** A link that is in no list is a ring of one. */
  previous: Link<T> = this
  next: Link<T> = this
  /** `undefined` for a link that the list has made for its own use. */
  readonly element: T | undefined

  constructor(element?: T) {
    this.element = element
  }

  /** Whether this link is in a list. */
  get linked(): boolean {
    return this.next !== this
  }

  /** Leaves its list, if it is in one. It may join another afterwards. */
  [Symbol.dispose](): void {
    // TODO
    throw new Error('TODO: write Link[Symbol.dispose]')
  }

  /** Leaves its list, and goes in just after `other`, which must be another link. */
  moveAfter(other: Link<T>): void {
    // TODO
    throw new Error('TODO: write Link.moveAfter')
  }
}

/** Elements in the order in which they joined. Each is here until its link leaves. */
export class IntrusiveList<T extends object> {
  /** The links form a ring through this one, so that neither end is a special case. */
  readonly #head = new Link<T>()

  /** Puts `link` at the back. If it is in a list, even this one, it leaves that first. */
  push(link: Link<T>): void {
    // TODO
    throw new Error('TODO: write IntrusiveList.push')
  }

  /** Each element, from the front. The loop's body may add and remove any of them. */
  *[Symbol.iterator](): Generator<T, void> {
    // TODO
    throw new Error('TODO: write IntrusiveList[Symbol.iterator]')
  }

  /** Takes every element's link out. None is destroyed, and the list still works. */
  [Symbol.dispose](): void {
    // TODO
    throw new Error('TODO: write IntrusiveList[Symbol.dispose]')
  }
}

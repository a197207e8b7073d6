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
    this.previous.next = this.next
    this.next.previous = this.previous
    // Or a second disposal would write to neighbours that have since moved on.
    this.previous = this.next = this
  }

  /** Leaves its list, and goes in just after `other`, which must be another link. */
  moveAfter(other: Link<T>): void {
    this[Symbol.dispose]()
    this.previous = other
    this.next = other.next
    other.next.previous = this
    other.next = this
  }
}

/** Elements in the order in which they joined. Each is here until its link leaves. */
export class IntrusiveList<T extends object> {
  /** The links form a ring through this one, so that neither end is a special case. */
  readonly #head = new Link<T>()

  /** Puts `link` at the back. If it is in a list, even this one, it leaves that first. */
  push(link: Link<T>): void {
    if (link !== this.#head.previous) link.moveAfter(this.#head.previous)
  }

  /** Each element, from the front. The loop's body may add and remove any of them. */
  *[Symbol.iterator](): Generator<T, void> {
    // Our place is a link in the ring, so whoever leaves will mend it for us.
    using bookmark = new Link<T>()
    bookmark.moveAfter(this.#head)
    while (bookmark.linked && bookmark.next !== this.#head) {
      const link = bookmark.next
      bookmark.moveAfter(link)
      // A link with no element is the bookmark of another loop.
      if (link.element) yield link.element
    }
  }

  /** Takes every element's link out. None is destroyed, and the list still works. */
  [Symbol.dispose](): void {
    while (this.#head.linked) this.#head.next[Symbol.dispose]()
  }
}

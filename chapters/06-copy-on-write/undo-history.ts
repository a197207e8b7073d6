import { dropFields, MyRc } from 'reinventing-rc'

export interface Page {
  text: string
}

type Version = MyRc<Page>[]

/** A document and its earlier versions, which share the pages they have in common. */
export class UndoHistory {
  #current: MyRc<Version>
  readonly #checkpoints: MyRc<Version>[] = []
  readonly #copyPage: (page: Page) => Page

  /** The handles in `pages` are given. */
  constructor(pages: MyRc<Page>[], copyPage: (page: Page) => Page) {
    this.#current = MyRc.new([...pages], dropFields)
    this.#copyPage = copyPage
  }

  /** The text of a page, as it is now. */
  read(index: number): string {
    return pageAt(this.#current.value, index).value.text
  }

  /** Adds to the end of a page. No checkpoint or outside owner sees the change. */
  append(index: number, text: string): void {
    // The list first: until it is copied, a page's count leaves out the checkpoints.
    using version = MyRc.makeMut(this.#current, copyVersion)
    using page = MyRc.makeMut(pageAt(version.value, index), this.#copyPage)
    page.value.text += text
  }

  /** Remembers the document as it is now, without touching its pages. */
  checkpoint(): void {
    this.#checkpoints.push(this.#current.clone())
  }

  /** Goes back to the latest checkpoint and forgets it. `false` if there is none. */
  undo(): boolean {
    const latest = this.#checkpoints.pop()
    if (!latest) return false
    const undone = this.#current
    this.#current = latest
    undone.drop()
    return true
  }

  /** Lets go of every version. */
  [Symbol.dispose](): void {
    // dropFields passes over a consumed handle, so a second call does nothing.
    dropFields([this.#current, this.#checkpoints])
  }
}

/** A second list of the same pages. Its destructor drops each handle, so each is new. */
function copyVersion(version: Version): Version {
  return version.map((page) => page.clone())
}

function pageAt(version: Readonly<Version>, index: number): MyRc<Page> {
  const page = version[index]
  if (!page) throw new RangeError(`The document has no page ${index}.`)
  return page
}

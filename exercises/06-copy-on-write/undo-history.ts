import { dropFields, MyRc } from 'reinventing-rc'

export interface Page {
  text: string
}

/** A document and its earlier versions, which share the pages they have in common. */
export class UndoHistory {
  // TODO: fields for the current version, the checkpoints and copyPage

  /** The handles in `pages` are given. */
  constructor(pages: MyRc<Page>[], copyPage: (page: Page) => Page) {
    // TODO
    throw new Error('TODO: write UndoHistory.constructor')
  }

  /** The text of a page, as it is now. */
  read(index: number): string {
    // TODO
    throw new Error('TODO: write UndoHistory.read')
  }

  /** Adds to the end of a page. No checkpoint or outside owner sees the change. */
  append(index: number, text: string): void {
    // TODO
    throw new Error('TODO: write UndoHistory.append')
  }

  /** Remembers the document as it is now, without touching its pages. */
  checkpoint(): void {
    // TODO
    throw new Error('TODO: write UndoHistory.checkpoint')
  }

  /** Goes back to the latest checkpoint and forgets it. `false` if there is none. */
  undo(): boolean {
    // TODO
    throw new Error('TODO: write UndoHistory.undo')
  }

  /** Lets go of every version. */
  [Symbol.dispose](): void {
    // TODO
    throw new Error('TODO: write UndoHistory.[Symbol.dispose]')
  }
}

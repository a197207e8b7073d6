// A shared file
// Write SharedFile.append, SharedFile[Symbol.asyncDispose] and appendAll, marked below.

import type { MyRc } from 'reinventing-rc'

/** What we need of an open file. Node's `FileHandle` has both methods. */
export interface OpenFile {
  appendFile(text: string): Promise<void>
  close(): Promise<void>
}

/**
 * A file that many tasks append to. Put it in a `MyRc`, and the last of them
 * closes it.
 */
export class SharedFile {
  readonly #file: OpenFile
  /** Resolves when every write asked for so far has ended. It never rejects. */
  #idle: Promise<void> = Promise.resolve()

  /** Takes over `file`: nobody else may write to it or close it. */
  constructor(file: OpenFile) {
    this.#file = file
  }

  /**
   * Writes `text` once all earlier writes have ended, and settles as that write
   * does.
   */
  append(text: string): Promise<void> {
    // TODO
    throw new Error('TODO: write SharedFile.append')
  }

  /**
   * Closes the file once all writes have ended, and settles as the close does.
   */
  async [Symbol.asyncDispose](): Promise<void> {
    // TODO
    throw new Error('TODO: write SharedFile[Symbol.asyncDispose]')
  }
}

/**
 * Appends each chunk as it arrives, and stops at the first error. `file` is
 * lent only until the promise is returned: the caller may drop it without
 * waiting.
 */
export async function appendAll(
  file: MyRc<SharedFile>,
  chunks: AsyncIterable<string> | Iterable<string>,
): Promise<void> {
  // TODO
  throw new Error('TODO: write appendAll')
}

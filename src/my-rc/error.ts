/** Why a call was refused. These strings are stable: match on them, not on the message. */
export type RcErrorCode =
  /** The handle was dropped or moved before this call. */
  | 'consumed-handle'
  /** The argument is not a handle of the kind that the call needs. */
  | 'not-a-handle'
  /** A count is at its maximum and cannot go up. */
  | 'count-overflow'
  /** A count is at 0 and cannot go down. */
  | 'count-underflow'
  /** A debug assertion found a header that breaks an invariant. */
  | 'assertion-failed'

/**
 * A misuse that Rust would refuse at compile time. The refused call has changed nothing, except
 * that a drop which finds a corrupt header has consumed its handle.
 */
export class RcError extends Error {
  override readonly name = 'RcError'
  readonly code: RcErrorCode

  constructor(code: RcErrorCode, message: string) {
    super(message)
    this.code = code
  }
}

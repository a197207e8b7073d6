/**
 * Why a call was refused. These strings are stable: match on them, not on the message.
 *
 * @example
 * ```ts
 * import { MyRc, RcError, type RcErrorCode } from 'reinventing-rc'
 *
 * using rc = MyRc.new('draft')
 * using guard = MyRc.getMut(rc)
 * try {
 *   rc.clone()
 * } catch (error) {
 *   const code: RcErrorCode | undefined = error instanceof RcError ? error.code : undefined
 *   console.log(code)
 * }
 * ```
 */
export type RcErrorCode =
  /** The handle was dropped or moved, or the cell disposed of, before this call. */
  | 'consumed-handle'
  /** The handle has a live guard, or its `clone` callback is running. */
  | 'locked-handle'
  /** The guard was dropped before this call. */
  | 'consumed-guard'
  /** The argument, or `this`, is not the kind of handle, pointer, guard or cell that is needed. */
  | 'not-a-handle'
  /** A callback or a destructor is not a function. */
  | 'not-a-function'
  /** What the pointer led to is gone. */
  | 'stale-pointer'
  /** The block came from `newUninit`, and its value is not written yet. */
  | 'uninitialised'
  /** The `RefCell` has a guard that rules this borrow out. */
  | 'already-borrowed'
  /** The guard was mapped with a function, and has no field to `set` or `replace`. */
  | 'not-assignable'
  /** The value has only `[Symbol.asyncDispose]`, and this call cannot wait for it. */
  | 'needs-async-drop'
  /** A cycle collector has destroyed the value, or is about to. */
  | 'dead-value'
  /** `unadopt` was given a link that `adopt` has not recorded. */
  | 'not-adopted'
  /** A count is at its maximum and cannot go up. */
  | 'count-overflow'
  /** A count is at 0 and cannot go down. */
  | 'count-underflow'
  /** A debug assertion found a header that breaks an invariant. */
  | 'assertion-failed'

/**
 * A misuse that Rust would refuse at compile time. The refused call has changed nothing, except
 * that a drop which finds a corrupt header has consumed its handle.
 *
 * @example
 * ```ts
 * import { MyRc, RcError } from 'reinventing-rc'
 *
 * const rc = MyRc.new('file')
 * rc.drop()
 * try {
 *   rc.drop()
 * } catch (error) {
 *   if (error instanceof RcError) console.log(`${error.code}: ${error.message}`)
 * }
 * ```
 */
export class RcError extends Error {
  override readonly name = 'RcError'

  /**
   * Why the call was refused.
   *
   * @example
   * ```ts
   * import { MyRc, RcError } from 'reinventing-rc'
   *
   * using rc = MyRc.newUninit<string>()
   * try {
   *   console.log(rc.value)
   * } catch (error) {
   *   if (error instanceof RcError) console.log(error.code)
   * }
   * ```
   */
  declare readonly code: RcErrorCode

  /**
   * After a drop was refused with `needs-async-drop`, what is still to be disposed of. By the time
   * the error is caught, its scope or its owner may be gone, and this the only way to reach it.
   *
   * @example
   * ```ts
   * import { MyRc, RcError } from 'reinventing-rc'
   *
   * const socket = { [Symbol.asyncDispose]: async () => console.log('closed') }
   * try {
   *   using rc = MyRc.new(socket) // should have been `await using`
   * } catch (error) {
   *   if (error instanceof RcError) await error.pending?.[Symbol.asyncDispose]()
   * }
   * ```
   */
  declare readonly pending?: AsyncDisposable

  constructor(code: RcErrorCode, message: string) {
    super(message)
    this.code = code
  }
}

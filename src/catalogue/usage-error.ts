/** A wrong call. The command prints the message alone and exits with 2. */
export class UsageError extends Error {
  override readonly name: string = 'UsageError'
}

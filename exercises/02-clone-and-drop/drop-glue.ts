// Build drop glue
// Write dropFields, and any helpers that it needs.

/** Drop glue: disposes of everything disposable that `value` holds, in field order. */
export function dropFields(value: unknown): void {
  // TODO
  throw new Error('TODO: write dropFields')
}

/** A mistake in the book's own pages. The command prints the message alone and exits with 2. */
export class CatalogueError extends Error {
  override readonly name = 'CatalogueError'
}

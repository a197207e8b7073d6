import { UsageError } from './usage-error.ts'

/** A mistake in the book's own pages. The command reports it as it does a wrong call. */
export class CatalogueError extends UsageError {
  override readonly name = 'CatalogueError'
}

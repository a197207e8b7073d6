/** `using` wraps an error in the errors of its clean-up. The first one is the one to mend. */
export function inOrderThrown(thrown: unknown): unknown[] {
  if (!(thrown instanceof Error && 'suppressed' in thrown && 'error' in thrown)) return [thrown]
  return [...inOrderThrown(thrown.suppressed), ...inOrderThrown(thrown.error)]
}

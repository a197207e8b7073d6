import { RcError } from './error.ts'

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

export function mustBeFunction(callback: unknown, name: string): void {
  if (typeof callback !== 'function') {
    throw new RcError('not-a-function', `Expected a function for ${name}.`)
  }
}

/** Only the checked heap knows `where` it was consumed. */
export function consumedHandle(where?: string): RcError {
  const message =
    'This handle was already dropped or moved. Clone it first to use it in two places.'
  return new RcError('consumed-handle', where ? `${message}\n  consumed at ${where}` : message)
}

export function lockedHandle(): RcError {
  return new RcError(
    'locked-handle',
    'This handle is locked. Drop its guard first, or let its clone function return.',
  )
}

export function consumedGuard(): RcError {
  return new RcError('consumed-guard', 'This guard was already dropped. Use a new one.')
}

export function notAHandle(expected: string, given?: unknown): RcError {
  const advice = passesFor(expected, given)
    ? ' This is a Proxy or a copy of one, or comes from a second copy of the library. Use the' +
      ' original, and keep it out of whatever wraps or clones objects.'
    : ''
  return new RcError('not-a-handle', `Expected a ${expected} made by this library.${advice}`)
}

function passesFor(expected: string, given: unknown): boolean {
  try {
    return Object.getPrototypeOf(given)[Symbol.toStringTag] === expected
  } catch {
    return false
  }
}

export function stalePointer(): RcError {
  return new RcError('stale-pointer', 'The value at this pointer is gone: dropped or moved.')
}

export function uninitialised(): RcError {
  return new RcError('uninitialised', 'This handle has no value yet. Use a guard to set one.')
}

/** `pending` is the handle, cell or resource that a drop has left as it is. */
export function needsAsyncDrop(pending?: unknown): RcError {
  const message = 'This value has only an async destructor. Use await using, dropAsync or replace.'
  return Object.assign(new RcError('needs-async-drop', message), { pending })
}

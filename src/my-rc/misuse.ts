import { RcError } from './error.ts'

/** Constructors ask for this, so that nobody outside the library can make an uncounted handle. */
export const INTERNAL: unique symbol = Symbol()

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

export function mustBeFunction(callback: unknown, name: string): void {
  if (typeof callback !== 'function') {
    throw new RcError('not-a-function', `Expected a function for ${name}, not ${typeof callback}.`)
  }
}

export function consumedHandle(): RcError {
  return new RcError(
    'consumed-handle',
    'This handle was already dropped or moved. Clone it first to use it in two places.',
  )
}

export function lockedHandle(): RcError {
  return new RcError(
    'locked-handle',
    'This handle is locked while its value is being changed. Drop the guard first.',
  )
}

export function consumedGuard(): RcError {
  return new RcError('consumed-guard', 'This guard was already dropped. Ask for a new one.')
}

export function notAHandle(expected: string): RcError {
  return new RcError('not-a-handle', `Expected a ${expected}. Check the argument, and \`this\`.`)
}

export function forgedHandle(): RcError {
  return new RcError('not-a-handle', 'This constructor is private. Use MyRc.new or MyWeak.new.')
}

export function stalePointer(): RcError {
  return new RcError(
    'stale-pointer',
    'The value at this pointer is gone. Was its count given back once too often?',
  )
}

export function uninitialised(): RcError {
  return new RcError('uninitialised', "This block has no value yet. Write one with a guard's set.")
}

/** For a drop. `pending` is the handle, cell or resource that was left as it is. */
export function needsAsyncDrop(pending?: unknown): RcError {
  const message = 'This value has only an async destructor. Use dropAsync or await using.'
  return Object.assign(new RcError('needs-async-drop', message), { pending })
}

/** For a `set`, which would have to destroy the old value. */
export function needsAsyncSet(): RcError {
  const message = 'The old value has only an async destructor. Use replace, and await it yourself.'
  return new RcError('needs-async-drop', message)
}

import { RcError } from './error.ts'

export function consumedHandle(): RcError {
  return new RcError(
    'consumed-handle',
    'This handle was already dropped or moved. Clone it first to use it in two places.',
  )
}

export function notAHandle(expected: 'MyRc' | 'MyWeak'): RcError {
  return new RcError('not-a-handle', `Expected a ${expected}. Pass the handle, not its value.`)
}

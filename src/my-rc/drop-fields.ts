import { isAsyncOnly, runAsyncDestructor, runDestructor } from './destructor.ts'
import { ask, disposablesIn } from './fields.ts'
import { needsAsyncDrop } from './misuse.ts'
import { throwAll } from './suppressed.ts'
import { AnyCell, takeContent } from './wrapper.ts'

/**
 * Drop glue: disposes of the handles, and anything else disposable, that `value` holds.
 *
 * It goes in field order, through arrays, maps, sets, plain objects and cells, and carries on if
 * a destructor throws. A field that needs an async drop is left as it is, and reported as a
 * `needs-async-drop` error once the others are done. One that throws when it is looked at, as a
 * revoked Proxy does, is passed over.
 *
 * It cannot see `#private` fields, and it does not dispose of `value` itself, so a class can call
 * it from its own `[Symbol.dispose]`. Given a cell, whose one field is its content, it does.
 *
 * @example
 * ```ts
 * import { dropFields, MyRc } from 'reinventing-rc'
 *
 * const track = (title: string) => MyRc.new(title, () => console.log('closed', title))
 * const playlist = MyRc.new({ intro: track('a'), rest: [track('b'), track('c')] }, dropFields)
 * playlist.drop()
 * ```
 */
export function dropFields(value: unknown): void {
  const errors: unknown[] = []
  const pending = firstFields(value)
  for (let field = pending.pop(); field; field = pending.pop()) {
    try {
      if (isAsyncOnly(field)) throw needsAsyncDrop(field)
      if (isCell(field)) open(field, pending)
      else runDestructor(field)
    } catch (error) {
      errors.push(error)
    }
  }
  throwAll(errors)
}

/**
 * `dropFields` for an `[Symbol.asyncDispose]` method. It waits for each field before it begins the
 * next, and carries on if one rejects.
 *
 * @example
 * ```ts
 * import { dropFieldsAsync, MyRc } from 'reinventing-rc'
 *
 * const connect = (name: string) =>
 *   MyRc.new({ [Symbol.asyncDispose]: async () => console.log('closed', name) })
 *
 * const pool = MyRc.new({
 *   sockets: [connect('a'), connect('b')],
 *   [Symbol.asyncDispose]() {
 *     return dropFieldsAsync(this)
 *   },
 * })
 * await pool.dropAsync()
 * ```
 */
export async function dropFieldsAsync(value: unknown): Promise<void> {
  const errors: unknown[] = []
  const pending = firstFields(value)
  for (let field = pending.pop(); field; field = pending.pop()) {
    try {
      if (isCell(field)) open(field, pending)
      else if (pending.length > 0 || errors.length > 0) await runAsyncDestructor(field)
      // Nothing is left to do after it, so a long chain need not keep this frame for each link.
      else return Promise.resolve(runAsyncDestructor(field)).then(ignore)
    } catch (error) {
      errors.push(error)
    }
  }
  throwAll(errors)
}

function ignore(): void {}

/** A stack of what is to be disposed of, with the first field on top. */
function firstFields(value: unknown): object[] {
  return isCell(value) ? [value] : disposablesIn(value).reverse()
}

function isCell(value: unknown): value is AnyCell {
  return ask((subject) => subject instanceof AnyCell, value) === true
}

/** Puts a cell's content where the cell was, so that cells inside cells need no recursion. */
function open(cell: AnyCell, pending: object[]): void {
  for (const field of disposablesIn([takeContent(cell)]).reverse()) pending.push(field)
}

import '../my-rc/symbols.ts'
import type { Recorder } from './recorder.ts'
import type { Lines } from './trace.ts'

/** What the scopes of one call of a function share. */
interface Call {
  name?: string
  /** The caller's statement, which is running again when the call ends. */
  from?: Lines
  /** Set from a `return`, `break` or `continue` until the next statement. */
  jump?: { lines?: Lines; returned: number[] }
}

/** One run of a block or a function's body. The calls that `instrument` adds land here. */
export class Scope implements Disposable {
  readonly id: number
  readonly variables = new Map<string, () => unknown>()

  readonly #recorder: Recorder
  readonly #call: Call
  readonly #isBody: boolean
  readonly #closingLine: number
  /** The statement that has begun and not ended. */
  #open: Lines | undefined

  constructor(recorder: Recorder, call: Call = {}, closingLine = 0, isBody = false) {
    this.#recorder = recorder
    this.#call = call
    this.#closingLine = closingLine
    this.#isBody = isBody
    this.id = recorder.open(this)
  }

  get functionName(): string | undefined {
    return this.#call.name
  }

  nested(closingLine: number): Scope {
    return new Scope(this.#recorder, this.#call, closingLine)
  }

  call(name: string, closingLine: number): Scope {
    const call = { name: name || undefined, from: this.#recorder.lines }
    return new Scope(this.#recorder, call, closingLine, true)
  }

  declare(name: string, read: () => unknown): void {
    this.variables.set(name, read)
  }

  /** A function's parameters are bound. */
  entered(header: Lines): void {
    this.#recorder.log({ type: 'enter', names: this.#recorder.look(), lines: header })
    this.#recorder.lines = header
  }

  /** These lines run as part of a statement that is already under way. */
  within(lines: Lines): void {
    this.#recorder.log({ type: 'names', names: this.#recorder.look() })
    this.#recorder.lines = lines
  }

  /** A statement begins. */
  at(lines: Lines): void {
    this.#pause()
    this.#recorder.lines = this.#open = lines
    this.#call.jump = undefined
  }

  done(): void {
    this.#recorder.lines = this.#open ?? this.#recorder.lines
    this.#pause()
    this.#open = this.#call.jump = undefined
    // Had the error not been caught, a statement this far out could not have ended.
    if (this.id <= this.#recorder.thrownIn) this.#recorder.thrownAt = undefined
  }

  jump(): void {
    this.returning(undefined)
  }

  returning<T>(value: T): T {
    const returned = this.#recorder.handlesIn(value).map(({ handle }) => handle)
    this.#call.jump = { lines: this.#open, returned }
    return value
  }

  /** Other code ran during an `await`, and moved the mark. */
  resume<T>(value: T): T {
    this.#recorder.lines = this.#open ?? this.#recorder.lines
    return value
  }

  disposing(variables: string[], line: number): Disposable {
    return {
      [Symbol.dispose]: () => {
        const recorder = this.#recorder
        recorder.log({ type: 'names', names: recorder.look() })
        if (this.#noticeError()) recorder.log({ type: 'unwind', lines: recorder.thrownAt })
        const handles = variables
          .flatMap((name) => recorder.handlesIn(this.variables.get(name)?.()))
          .flatMap(({ path, handle }) => (path === '' ? [handle] : []))
        recorder.lines = [line, line]
        recorder.log({ type: 'dispose', handles, scope: this.id === 0 ? 'program' : 'scope' })
      },
    }
  }

  [Symbol.dispose](): void {
    const recorder = this.#recorder
    const { jump, from } = this.#call
    const failed = this.#noticeError()
    const closing: Lines = [this.#closingLine, this.#closingLine]
    recorder.scopes.delete(this)
    recorder.log({
      type: 'leave',
      names: recorder.look(),
      returned: jump?.returned ?? [],
      lines: (failed ? recorder.thrownAt : jump?.lines) ?? closing,
    })
    if (this.#isBody) recorder.lines = from
  }

  #pause(): void {
    this.#recorder.log({ type: 'pause', names: this.#recorder.look() })
  }

  /** A scope that ends in mid-statement, with no jump, is being left by an error. True once. */
  #noticeError(): boolean {
    if (!this.#open || this.#call.jump) return false
    this.#open = undefined
    this.#recorder.thrownAt ??= this.#recorder.lines
    this.#recorder.thrownIn = this.id
    return true
  }
}

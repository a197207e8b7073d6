import '../../my-rc/symbols.ts'
import type { OpenScope, Recorder } from './recorder.ts'
import type { Site } from './recording.ts'
import type { Lines } from './trace.ts'

/** What the scopes of one call of a function share. */
interface Call {
  name?: string
  /** What all its sites share. `from` is running again when the call ends. */
  place: Omit<Site, 'lines'>
  /** Set from a `return`, `break` or `continue` until the next statement. */
  jump?: { site?: Site; returned: number[] }
  /** The last `await`. From the first on, the caller's statement is not what runs next. */
  awaitedAt?: Site
}

type Kind = 'file' | 'body' | 'block'

/** One run of a block or a function's body. The calls that `instrument` adds land here. */
export class Scope implements OpenScope, Disposable {
  readonly id: number
  readonly variables = new Map<string, () => unknown>()

  readonly #recorder: Recorder
  readonly #call: Call
  readonly #kind: Kind
  /** The scope in whose text this one stands. */
  readonly #outer: Scope | undefined
  readonly #closingLine: number
  /** The statement that has begun and not ended. */
  #open: Site | undefined

  constructor(recorder: Recorder, kind: Kind, call: Call, outer?: Scope, closingLine = 0) {
    this.#recorder = recorder
    this.#call = call
    this.#closingLine = closingLine
    this.#kind = kind
    this.#outer = outer
    this.id = recorder.nextScopeId()
    if (this.#isDrawn) recorder.scopes.add(this)
  }

  get functionName(): string | undefined {
    return this.#call.name
  }

  nested(closingLine: number): Scope {
    return new Scope(this.#recorder, 'block', this.#call, this, closingLine)
  }

  call(name: string, closingLine: number): Scope {
    this.#reopenIfKept()
    const { file, inImplementation } = this.#call.place
    const place = { file, inImplementation, from: this.#recorder.site }
    return new Scope(this.#recorder, 'body', { name: name || undefined, place }, this, closingLine)
  }

  declare(name: string, read: () => unknown): void {
    if (this.#isDrawn) this.variables.set(name, read)
  }

  /** A function's parameters are bound. */
  entered(header: Lines): void {
    this.#recorder.site = this.#siteAt(header)
    this.#tell('enter')
  }

  /** These lines run as part of a statement that is already under way. */
  within(lines: Lines): void {
    this.#tell('names')
    this.#recorder.site = this.#siteAt(lines)
  }

  /** The body of a function is this one expression, which an error may leave like a statement. */
  evaluates(lines: Lines): void {
    this.within(lines)
    this.#open = this.#recorder.site
  }

  /** A statement begins. */
  at(lines: Lines): void {
    this.#tell('pause')
    this.#recorder.site = this.#open = this.#siteAt(lines)
    this.#call.jump = undefined
  }

  done(): void {
    this.#recorder.site = this.#open ?? this.#recorder.site
    this.#tell('pause')
    this.#open = this.#call.jump = undefined
    // Had the error not been caught, a statement this far out could not have ended.
    this.#recorder.caughtIn(this.id)
    // A test or a timer that runs later is not called by the file's last line.
    if (this.#kind === 'file') this.#recorder.site = undefined
  }

  jump(): void {
    this.returning(undefined)
  }

  returning<T>(value: T): T {
    if (this.#call.awaitedAt) this.#tell('pause')
    const handles = this.#isDrawn ? this.#recorder.handlesIn(value) : []
    this.#call.jump = { site: this.#open, returned: handles.map(({ handle }) => handle) }
    return value
  }

  /** Ends the step before an `await`, or the code that runs next would be marked as its cause. */
  suspend<T>(value: T): T {
    const recorder = this.#recorder
    const caller = this.#call.awaitedAt ? undefined : this.#call.place.from
    recorder.site = this.#call.awaitedAt = this.#open ?? recorder.site
    this.#tell('pause')
    if (caller) recorder.site = caller
    return value
  }

  /** Other code ran during an `await`, and moved the mark. */
  resume<T>(value: T): T {
    this.#recorder.site = this.#call.awaitedAt
    return value
  }

  /** A loop that ends early closes its generator, and the `yield` then acts as a `return`. */
  yielding<T>(value: T): T {
    this.#call.jump = { site: this.#open, returned: [] }
    return value
  }

  goesOn<T>(value: T): T {
    this.#call.jump = undefined
    return value
  }

  disposing(variables: string[], line: number): Disposable {
    return {
      [Symbol.dispose]: () => {
        const recorder = this.#recorder
        this.#tell('names')
        const failed = this.#noticeError()
        recorder.site = this.#siteAt([line, line])
        if (!this.#isDrawn) return
        if (failed) recorder.log({ type: 'unwind', site: recorder.thrownAt })
        const handles = variables
          .flatMap((name) => recorder.handlesIn(this.variables.get(name)?.()))
          .flatMap(({ path, handle }) => (path === '' ? [handle] : []))
        const scope = this.#kind === 'file' ? 'program' : 'scope'
        recorder.log({ type: 'dispose', handles, scope })
      },
    }
  }

  [Symbol.dispose](): void {
    const recorder = this.#recorder
    const { jump, place } = this.#call
    const failed = this.#noticeError()
    recorder.scopes.delete(this)
    if (this.#isDrawn) {
      const closing = this.#siteAt([this.#closingLine, this.#closingLine])
      recorder.log({
        type: 'leave',
        names: recorder.look(),
        returned: jump?.returned ?? [],
        failed,
        site: (failed ? recorder.thrownAt : jump?.site) ?? closing,
      })
    }
    if (this.#kind === 'body') recorder.returnTo(place.from)
  }

  /** A scope that is not drawn still keeps track of the site. */
  get #isDrawn(): boolean {
    return !this.#call.place.inImplementation && !this.#recorder.isFull
  }

  #reopenIfKept(): void {
    if (!this.#isDrawn || !this.#recorder.isKept(this.id)) return
    if (this.#outer) this.#outer.#reopenIfKept()
    this.#recorder.scopes.add(this)
  }

  #siteAt(lines: Lines): Site {
    const { file, inImplementation, from } = this.#call.place
    return { file, lines, inImplementation, from }
  }

  #tell(type: 'enter' | 'names' | 'pause'): void {
    if (this.#isDrawn) this.#recorder.log({ type, names: this.#recorder.look() })
  }

  /** A scope that ends in mid-statement, with no jump, is being left by an error. True once. */
  #noticeError(): boolean {
    if (!this.#open || this.#call.jump) return false
    this.#recorder.errorLeaves(this.id, this.#open)
    this.#open = undefined
    return true
  }
}

// Chapter 9's MyRc, member for member and in its order, and then what only the library has.
// What follows a drop is in drop.ts.
import { allocateUninit, type Block, heap } from './block.ts'
import { increment, publicWeakCount } from './counts.ts'
import { type Destructor, markAsync } from './destructor.ts'
import {
  disposedOnRelease,
  needsAsyncRelease,
  releaseImplicitWeak,
  releaseStrong,
  releaseStrongAsync,
  takeValue,
} from './drop.ts'
import { type InspectArguments, print, toJSON } from './inspect.ts'
import {
  consumedHandle,
  isObject,
  lockedHandle,
  mustBeFunction,
  needsAsyncDrop,
  notAHandle,
} from './misuse.ts'
import { blockOf, pointerTo, type RawPointer } from './pointer.ts'
import { RcMut } from './rc-mut.ts'
import type { Shared } from './shared.ts'
import { throwAll } from './suppressed.ts'
import { INSPECT, OWNED } from './symbols.ts'
import { newBlock, written } from './value.ts'
import { type MyWeak, weakHandle } from './weak.ts'

/**
 * What `tryUnwrap` gives: the value, or the handle back.
 *
 * @example
 * ```ts
 * import { MyRc, type Unwrapped } from 'reinventing-rc'
 *
 * const result: Unwrapped<string> = MyRc.tryUnwrap(MyRc.new('text'))
 * console.log(result)
 * ```
 */
export type Unwrapped<T> = { ok: true; value: T } | { ok: false; rc: MyRc<T> }

/** Takes the block's place in a handle while a guard, or the user's `clone`, has the value. */
interface Lock<T> {
  locked: Block<T>
  guard?: RcMut<T>
}

/** The constructor asks for this, so that nobody outside can make an uncounted handle. */
const KEY: unique symbol = Symbol()

/** For the rest of the library: wraps a unit of the strong count that the caller has taken. */
export function strongHandle<T>(block: Block<T>): MyRc<T> {
  return new MyRc(KEY, block)
}

/**
 * A strong handle: one of the owners of a value. The last one dropped destroys it.
 *
 * Most calls are static, as in Rust, and a call that is refused throws an `RcError`.
 *
 * @example
 * ```ts
 * import { MyRc } from 'reinventing-rc'
 *
 * const first = MyRc.new('notes.txt', (name) => console.log('closed', name))
 * const second = first.clone()
 * console.log(second)
 * first.drop()
 * second.drop()
 * ```
 */
export class MyRc<T> {
  /** The book's two fields are one here, since every clone pays for each. `undefined`: consumed. */
  #block: Block<T> | Lock<T> | undefined

  /** Wraps a unit of the strong count that the caller has already taken. @internal */
  constructor(key: typeof KEY, block: Block<T>) {
    if (key !== KEY) throw notAHandle('MyRc')
    this.#block = block
    block.handleBegan(this, 'strong')
  }

  /**
   * Moves `value` into a new block. Its destructor is `destroy` if given, else the value's own
   * `[Symbol.dispose]`, else nothing.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * using rc = MyRc.new({ path: 'notes.txt' }, (file) => console.log('closed', file.path))
   * console.log(rc.value.path)
   * ```
   */
  static new<T>(value: T, destroy?: Destructor<T>): MyRc<T> {
    return new MyRc(KEY, newBlock(value, destroy))
  }

  /**
   * Like `new`, for a value that needs a weak handle to its own block. `build` is only lent that
   * handle: it must clone it to keep it. The handle does not upgrade until `build` has returned.
   *
   * @example
   * ```ts
   * import { dropFields, MyRc, MyWeak } from 'reinventing-rc'
   *
   * interface Widget {
   *   self: MyWeak<Widget>
   * }
   * using widget = MyRc.newCyclic<Widget>((weak) => ({ self: weak.clone() }), dropFields)
   * console.log(widget.value.self)
   * ```
   */
  static newCyclic<T>(build: (weak: MyWeak<T>) => T, destroy?: Destructor<T>): MyRc<T> {
    mustBeFunction(build, 'build')
    // I2, I7: strong stays 0 while there is no value, so nothing can upgrade.
    const block = allocateUninit(destroy)
    // I4: the implicit weak, and a unit for the handle that we lend.
    block.weak = 2
    const weak = weakHandle(block)
    try {
      block.initialise(build(weak))
      block.strong = 1
      return new MyRc(KEY, block)
    } catch (error) {
      // I4: no strong handle will ever exist to give up the implicit weak.
      releaseImplicitWeak(block)
      throw error
    } finally {
      // Not `using`, which would bring the compiler's helpers into every bundle.
      weak[Symbol.dispose]()
    }
  }

  /**
   * The value, read-only. Do not keep it for longer than you keep the handle.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * using rc = MyRc.new({ tags: ['new'] })
   * console.log(rc.value.tags)
   * ```
   */
  get value(): Shared<T> {
    const block = MyRc.#live(this)
    // Asking here spares the commonest call of all a trip to another module.
    return (block.hasValue ? block.value : written(block).value) as Shared<T>
  }

  /**
   * Another owner of the same value. The value is not copied.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * using rc = MyRc.new(['a'])
   * using other = rc.clone()
   * console.log(other.value === rc.value, MyRc.strongCount(rc))
   * ```
   */
  clone(): MyRc<T> {
    const block = MyRc.#live(this)
    // I2: every handle is counted, or the value would die under one of them.
    block.strong = increment(block.strong)
    return new MyRc(KEY, block)
  }

  /**
   * Consumes this handle and passes its share to a new one, which can leave a `using` scope.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * function open(): MyRc<string> {
   *   using file = MyRc.new('notes.txt')
   *   return file.move()
   * }
   * using file = open()
   * console.log(file)
   * ```
   */
  move(): MyRc<T> {
    return new MyRc(KEY, MyRc.#take(this))
  }

  /**
   * Gives up this handle's share. The last one destroys the value, and is refused if that has only
   * an async destructor.
   *
   * If the destructor throws, the block is still freed and the error reaches the caller. Drops nest
   * 128 destructors deep. Deeper ones wait, and have run when the outermost drop returns.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * const rc = MyRc.new('notes.txt', (name) => console.log('closed', name))
   * rc.drop()
   * console.log(rc)
   * ```
   */
  drop(): void {
    const block = MyRc.#live(this)
    if (needsAsyncRelease(block)) throw needsAsyncDrop(this)
    releaseStrong(MyRc.#take(this, block))
  }

  /**
   * What `using` calls. It drops the handle, unless that is already consumed. The scope is ending
   * either way, so a forgotten guard is revoked first.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * {
   *   using rc = MyRc.new('notes.txt', (name) => console.log('closed', name))
   * }
   * console.log('after the scope')
   * ```
   */
  [Symbol.dispose](): void {
    const block = MyRc.#peek(this)
    if (!block) return
    if (needsAsyncRelease(block)) throw needsAsyncDrop(this)
    MyRc.#revokeGuard(this)
    releaseStrong(MyRc.#take(this))
  }

  /**
   * A weak handle to the same block. `rc` stays as it is.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * const rc = MyRc.new('text')
   * using weak = MyRc.downgrade(rc)
   * rc.drop()
   * console.log(weak.upgrade())
   * ```
   */
  static downgrade<T>(rc: MyRc<T>): MyWeak<T> {
    const block = MyRc.#live(rc)
    // I3: this unit keeps the header readable for as long as the new handle lives.
    block.weak = increment(block.weak)
    return weakHandle(block)
  }

  /**
   * How many strong handles the block has.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * using rc = MyRc.new('text')
   * using other = rc.clone()
   * console.log(MyRc.strongCount(rc))
   * ```
   */
  static strongCount<T>(rc: MyRc<T>): number {
    return MyRc.#live(rc).strong
  }

  /**
   * How many weak handles the block has.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * using rc = MyRc.new('text')
   * using weak = MyRc.downgrade(rc)
   * console.log(MyRc.weakCount(rc))
   * ```
   */
  static weakCount<T>(rc: MyRc<T>): number {
    return publicWeakCount(MyRc.#live(rc))
  }

  /**
   * Whether both handles lead to the same block. The values are not compared.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * using rc = MyRc.new('text')
   * using clone = rc.clone()
   * using twin = MyRc.new('text')
   * console.log(MyRc.ptrEq(rc, clone), MyRc.ptrEq(rc, twin))
   * ```
   */
  static ptrEq<T>(a: MyRc<T>, b: MyRc<T>): boolean {
    return MyRc.#live(a) === MyRc.#live(b)
  }

  /**
   * Write access to the value, or `undefined` if any other handle, strong or weak, could see it.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * using rc = MyRc.new([1])
   * const other = rc.clone()
   * console.log(MyRc.getMut(rc))
   * other.drop()
   * using guard = MyRc.getMut(rc)
   * console.log(guard)
   * ```
   */
  static getMut<T>(rc: MyRc<T>): RcMut<T> | undefined {
    const block = MyRc.#live(rc)
    // I6: a weak handle could upgrade while we write. I4: 1 means there is none.
    if (block.strong > 1 || block.weak > 1) return undefined
    return MyRc.#lock(rc)
  }

  /**
   * Moves the value out if `rc` is its only owner, and consumes `rc`. No destructor runs: the caller
   * owns the value now. Otherwise nothing changes, and the same handle comes back.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * const rc = MyRc.new('text')
   * const other = rc.clone()
   * console.log(MyRc.tryUnwrap(rc))
   * other.drop()
   * console.log(MyRc.tryUnwrap(rc))
   * ```
   */
  static tryUnwrap<T>(rc: MyRc<T>): Unwrapped<T> {
    // Weak handles do not matter here: they will find the value gone.
    if (written(MyRc.#live(rc)).strong > 1) return { ok: false, rc }
    return { ok: true, value: takeValue(MyRc.#take(rc)) }
  }

  /**
   * Consumes `rc`. If it was the last owner, returns the value undestroyed. To tell a value of
   * `undefined` from no value, use `tryUnwrap`.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * const first = MyRc.new('text')
   * const second = first.clone()
   * console.log(MyRc.intoInner(first), MyRc.intoInner(second))
   * ```
   */
  static intoInner<T>(rc: MyRc<T>): T | undefined {
    const result = MyRc.tryUnwrap(rc)
    if (result.ok) return result.value
    rc.drop()
    return undefined
  }

  /**
   * Write access to the value: copy on write. If the value is shared, `rc` first gets a block of its
   * own, with `clone(value)` and the same destructor. If only weak handles share it, the value moves
   * there uncloned, and they are dead. If `clone` throws, nothing has changed.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * using before = MyRc.new(['a'])
   * using after = before.clone()
   * {
   *   using guard = MyRc.makeMut(after, (lines) => [...lines])
   *   guard.value.push('b')
   * }
   * console.log(before.value, after.value)
   * ```
   */
  static makeMut<T>(rc: MyRc<T>, clone: (value: T) => T): RcMut<T> {
    const old = MyRc.#live(rc)
    mustBeFunction(clone, 'clone')
    const { destroy } = written(old)
    if (old.strong > 1) {
      // The copy comes first, so that nothing has changed if `clone` throws.
      MyRc.#moveTo(rc, old, newBlock(MyRc.#lend(rc, clone), destroy))
      // `clone` may have dropped the other owners, and then this is a last drop like any other.
      if (needsAsyncRelease(old)) throw needsAsyncDrop(new MyRc(KEY, old))
      MyRc.#lend(rc, () => releaseStrong(old))
    } else if (old.weak > 1) {
      // I6: nobody else owns the value, so it can move. The weak handles stay behind.
      MyRc.#moveTo(rc, old, newBlock(takeValue(old), destroy))
    }
    return MyRc.#lock(rc)
  }

  /**
   * Consumes `rc`, even if `clone` throws. Returns the value if it was the last owner, or else
   * `clone(value)`. If the drop of `rc` throws, the copy is destroyed too, and no error is lost.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * const first = MyRc.new('original')
   * const second = first.clone()
   * const copy = (text: string) => `copy of ${text}`
   * console.log([MyRc.unwrapOrClone(first, copy), MyRc.unwrapOrClone(second, copy)])
   * ```
   */
  static unwrapOrClone<T>(rc: MyRc<T>, clone: (value: T) => T): T {
    const { destroy } = MyRc.#live(rc)
    mustBeFunction(clone, 'clone')
    const result = MyRc.tryUnwrap(rc)
    if (result.ok) return result.value

    const errors: unknown[] = []
    const copy = attempt(() => MyRc.#lend(rc, clone), errors)
    // `clone` may have dropped the other owners, and then this runs the destructor.
    attempt(() => rc.drop(), errors)
    // The caller will get an error and no copy, so the copy is ours to destroy.
    if (copy && errors.length > 0) attempt(() => MyRc.new(copy.value, destroy).drop(), errors)
    throwAll(errors)
    return copy!.value
  }

  /**
   * The value's address. It owns nothing, and is good only while the value lives.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * using rc = MyRc.new('text')
   * using other = rc.clone()
   * console.log(MyRc.asPtr(rc) === MyRc.asPtr(other))
   * ```
   */
  static asPtr<T>(rc: MyRc<T>): RawPointer<T> {
    return pointerTo(MyRc.#live(rc))
  }

  /**
   * Consumes `rc` and keeps its unit of the count, for `fromRaw` to take back. Until then the value
   * lives on with no handle.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * const pointer = MyRc.intoRaw(MyRc.new('context', () => console.log('destroyed')))
   * console.log('still alive')
   * MyRc.fromRaw(pointer).drop()
   * ```
   */
  static intoRaw<T>(rc: MyRc<T>): RawPointer<T> {
    // I2: the count stays as it is, so the value lives on with no handle.
    return pointerTo(MyRc.#take(rc))
  }

  /**
   * Makes a handle of a unit that `intoRaw` or `incrementStrongCount` left behind. It cannot know
   * that there is one: that is the caller's promise, which the checked heap tests.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * const pointer = MyRc.intoRaw(MyRc.new('context'))
   * using rc = MyRc.fromRaw(pointer)
   * console.log(rc)
   * ```
   */
  static fromRaw<T>(pointer: RawPointer<T>): MyRc<T> {
    return new MyRc(KEY, blockOf(pointer))
  }

  /**
   * A `clone` for code that has only the pointer.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * using rc = MyRc.new('context')
   * const pointer = MyRc.asPtr(rc)
   * MyRc.incrementStrongCount(pointer)
   * using other = MyRc.fromRaw(pointer)
   * console.log(other)
   * ```
   */
  static incrementStrongCount<T>(pointer: RawPointer<T>): void {
    const block = blockOf(pointer)
    block.strong = increment(block.strong)
  }

  /**
   * A `drop` for code that has only the pointer. For a value with only an async destructor, use
   * `MyRc.fromRaw(pointer).dropAsync()`.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * const pointer = MyRc.intoRaw(MyRc.new('context', () => console.log('destroyed')))
   * MyRc.decrementStrongCount(pointer)
   * ```
   */
  static decrementStrongCount<T>(pointer: RawPointer<T>): void {
    const block = blockOf(pointer)
    if (needsAsyncRelease(block)) throw needsAsyncDrop()
    releaseStrong(block)
  }

  /**
   * A block with no value yet. Reading it is refused until a guard's `set` has written one, and no
   * destructor runs if none ever does.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * using rc = MyRc.newUninit<string>()
   * console.log(rc)
   * using guard = MyRc.getMut(rc)
   * guard?.set('ready')
   * console.log(guard)
   * ```
   */
  static newUninit<T>(destroy?: Destructor<T>): MyRc<T> {
    const block = allocateUninit(destroy)
    // This bends I2: strong is above 0 with no value, so each read asks `written`.
    block.strong = 1
    block.weak = 1
    return new MyRc(KEY, block)
  }

  /**
   * Consumes `rc` and returns a new handle, if the value has been written.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * const blank = MyRc.newUninit<number>()
   * {
   *   using guard = MyRc.getMut(blank)
   *   guard?.set(42)
   * }
   * using rc = MyRc.assumeInit(blank)
   * console.log(rc.value)
   * ```
   */
  static assumeInit<T>(rc: MyRc<T>): MyRc<T> {
    written(MyRc.#live(rc))
    return rc.move()
  }

  /**
   * `getMut` without the check. It locks only `rc`: other handles see the writes, and keeping to one
   * writer (I6) is up to the caller.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * using rc = MyRc.new({ visits: 0 })
   * using other = rc.clone()
   * using guard = MyRc.getMutUnchecked(rc)
   * guard.value.visits += 1
   * console.log(other.value)
   * ```
   */
  static getMutUnchecked<T>(rc: MyRc<T>): RcMut<T> {
    return MyRc.#lock(rc)
  }

  // What chapter 9 leaves out

  /**
   * Like `new`, for a `destroy` that returns a promise. The last `dropAsync` awaits it, and a last
   * `drop` is refused. Any owner may turn out to be the last, so give each one `await using`.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * const pool = { end: async () => console.log('ended') }
   * await using first = MyRc.newAsync(pool, (pool) => pool.end())
   * await using second = first.clone()
   * ```
   */
  static newAsync<T>(value: T, destroy: (value: T) => PromiseLike<unknown> | void): MyRc<T> {
    mustBeFunction(destroy, 'destroy')
    return MyRc.new(value, markAsync(destroy))
  }

  /**
   * Like `drop`, but it prefers the value's `[Symbol.asyncDispose]`, and settles when that has. The
   * handle is consumed and the counts change at once. A refusal rejects the promise.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * const socket = MyRc.new({ [Symbol.asyncDispose]: async () => console.log('closed') })
   * await socket.dropAsync()
   * ```
   */
  dropAsync(): Promise<void> {
    // Not `async`, which would keep one more promise for each link of a chain that is closing.
    try {
      return releaseStrongAsync(MyRc.#take(this))
    } catch (error) {
      return Promise.reject(error)
    }
  }

  /**
   * What `await using` calls: the same, by way of `dropAsync`.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * {
   *   await using socket = MyRc.new({ [Symbol.asyncDispose]: async () => console.log('closed') })
   * }
   * console.log('after the scope')
   * ```
   */
  [Symbol.asyncDispose](): Promise<void> {
    try {
      if (!MyRc.#peek(this)) return Promise.resolve()
      MyRc.#revokeGuard(this)
      return releaseStrongAsync(MyRc.#take(this))
    } catch (error) {
      return Promise.reject(error)
    }
  }

  /**
   * In a string, a handle is its value.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * using name = MyRc.new('Ada')
   * console.log(`Hello, ${name}`)
   * ```
   */
  toString(): string {
    return String(written(MyRc.#live(this)).value)
  }

  /**
   * In JSON, a handle is its value. Sharing is lost: a value is written once for each handle.
   * One that cannot be read is a string that says why, such as `MyRc <consumed-handle>`.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * using author = MyRc.new({ name: 'Ada' })
   * console.log(JSON.stringify({ author }))
   * ```
   */
  toJSON(key?: string): unknown {
    // A log record may outlive its handle, and a logger must not be the one to throw.
    const block = MyRc.#peek(this)
    if (!block) return 'MyRc <consumed-handle>'
    if (this.#block?.locked) return 'MyRc <locked-handle>'
    return block.hasValue ? toJSON(block.value, key) : 'MyRc <no value>'
  }

  /** @internal */
  [INSPECT](...how: InspectArguments): string {
    return print(this, how, () => {
      // A lock is no reason to hide the value from someone who is debugging.
      const block = MyRc.#peek(this)
      if (!block) throw consumedHandle()
      return { value: written(block).value, strong: block.strong, weak: publicWeakCount(block) }
    })
  }

  /** @internal */
  get [OWNED](): unknown {
    const block = MyRc.#peek(this)
    return block && disposedOnRelease(block)
  }

  /** The collectors' way in. @internal */
  protected static block<T>(rc: MyRc<T>): Block<T> {
    return MyRc.#live(rc)
  }

  /** Vue wraps no object that has a tag in a Proxy, which could not reach `#block`. @internal */
  get [Symbol.toStringTag](): string {
    return 'MyRc'
  }

  // The book's private methods. They are static here, because an instance method would add a hidden
  // field to every handle.

  /** Runs the user's code on the value, with the handle locked against it. */
  static #lend<T, R>(rc: MyRc<T>, use: (value: T) => R): R {
    const block = MyRc.#live(rc)
    rc.#block = { locked: block }
    try {
      return use(block.value)
    } finally {
      rc.#block = block
    }
  }

  /** Points the handle at another block. Both counts are the caller's to deal with. */
  static #moveTo<T>(rc: MyRc<T>, from: Block<T>, to: Block<T>): void {
    from.handleEnded(rc)
    rc.#block = to
    to.handleBegan(rc, 'strong')
  }

  /** Makes a guard, which locks the handle until its drop. */
  static #lock<T>(rc: MyRc<T>): RcMut<T> {
    const block = MyRc.#live(rc)
    const guard = new RcMut(block, () => {
      rc.#block = block
    })
    rc.#block = { locked: block, guard }
    return guard
  }

  /** For a scope that is ending either way: a forgotten guard must not stop the drop. */
  static #revokeGuard<T>(rc: MyRc<T>): void {
    if (rc.#block?.locked) rc.#block.guard?.drop()
  }

  /** The block, if the handle still has a share in it (I3) and is not locked (I6). */
  static #live<T>(rc: MyRc<T>): Block<T> {
    try {
      const block = rc.#block
      if (block !== undefined && block.locked === undefined) return block
    } catch {
      // Not a handle, as `#peek` will say. Asking it first would double the cost of `value`.
    }
    throw MyRc.#peek(rc) ? lockedHandle() : consumedHandle(heap?.whereEnded(rc))
  }

  /** Consumes the handle. Its unit of the count is now the caller's to deal with. */
  static #take<T>(rc: MyRc<T>, block = MyRc.#live(rc)): Block<T> {
    rc.#block = undefined
    block.handleEnded(rc)
    return block
  }

  /** The block, locked or not. The book trusts its types, but our callers may have none. */
  static #peek<T>(rc: MyRc<T>): Block<T> | undefined {
    if (!isObject(rc) || !(#block in rc)) throw notAHandle('MyRc', rc)
    return rc.#block?.locked ? rc.#block.locked : rc.#block
  }
}

/** What `run` returns, or `undefined` with its error added to `errors`. */
function attempt<T>(run: () => T, errors: unknown[]): { value: T } | undefined {
  try {
    return { value: run() }
  } catch (error) {
    errors.push(error)
    return undefined
  }
}

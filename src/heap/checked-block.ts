import {
  type Block,
  type DestructorRunner,
  type Membership,
  NO_VALUE,
  type NoValue,
} from '../my-rc/block.ts'
import type { Destructor, StoredDestructor } from '../my-rc/destructor.ts'
import { CallSite } from './call-site.ts'
import type {
  BlockInfo,
  CountName,
  HandleKind,
  TrapKind,
  ValuePicture,
  ValueState,
} from './events.ts'
import { beginHandle, endHandle, handleRecord, Owners } from './handles.ts'
import type { Ledger } from './ledger.ts'
import { pictureOf } from './picture.ts'
import { blockSize, HEADER_SIZE, headerBytes, UNINITIALISED_SIZE, valueSize } from './size-model.ts'
import { HeapTrap, trapMessage } from './traps.ts'
import { handlesIn } from './value-scan.ts'

/** How many fields of a destroyed value are searched for handles that it failed to drop. */
const FIELDS_SEARCHED = 256

const ABSENCE = {
  uninitialised: 'before its value was written',
  destroyed: 'after its value was destroyed',
  moved: 'after its value was moved out',
}

export type HeapLedger = Ledger<CheckedBlock<unknown>>

/** A block that checks every access, and remembers enough of its past to explain a bad one. */
export class CheckedBlock<T> implements Block<T> {
  readonly address: number
  readonly size: number
  readonly allocatedAt: CallSite | undefined
  readonly owners = { strong: new Owners(), weak: new Owners() }
  valueEndedAt: CallSite | undefined
  hasPointers = false
  member: Membership | undefined

  readonly #ledger: HeapLedger
  readonly #viaLibrary: boolean
  readonly #valueSize: number
  readonly #counts = { strong: 0, weak: 0 }
  #destroy: StoredDestructor<T> | undefined
  #value: T | NoValue
  #state: ValueState
  /** The value as it looked in its last event. As JSON it is small, and quick to compare. */
  #picture: string | undefined
  #freed: { at: CallSite | undefined } | undefined
  /** 1 if the weak count was above 0 when the first strong handle began. */
  #implicitWeak: number | undefined

  constructor(
    ledger: HeapLedger,
    value: T | NoValue,
    destroy: Destructor<T> | undefined,
    viaLibrary: boolean,
  ) {
    const hasValue = value !== NO_VALUE
    this.#ledger = ledger
    this.#viaLibrary = viaLibrary
    this.#destroy = destroy
    this.#value = value
    this.#state = hasValue ? 'live' : 'uninitialised'
    this.#valueSize = hasValue ? valueSize(value) : UNINITIALISED_SIZE
    const picture = hasValue && { value: this.#takePicture() }
    this.size = blockSize(this.#valueSize)
    this.address = ledger.place(this)
    this.allocatedAt = this.here()

    const { address, size } = this
    ledger.log({ type: 'allocate', address, size, ...picture }, this.allocatedAt)
  }

  get strong(): number {
    this.#mustExist('read')
    return this.#counts.strong
  }

  set strong(to: number) {
    this.#setCount('strong', to)
  }

  get weak(): number {
    this.#mustExist('read')
    return this.#counts.weak
  }

  set weak(to: number) {
    this.#setCount('weak', to)
  }

  get valueAddress(): number {
    return this.address + HEADER_SIZE
  }

  get freed(): boolean {
    return this.#freed !== undefined
  }

  get hidesDeadValue(): boolean {
    return true
  }

  get hasValue(): boolean {
    this.#mustExist('read')
    // A dead value stays in the pictures until its destructor runs, but nobody may read it.
    return this.#state === 'live' && !this.member?.dead
  }

  get value(): T {
    this.#mustExist('read')
    if (this.#state !== 'live') this.#trap('no-value', `was read ${ABSENCE[this.#state]},`)
    return this.#value as T
  }

  get destroy(): StoredDestructor<T> | undefined {
    this.#mustExist('read')
    return this.#destroy
  }

  set destroy(destroy: StoredDestructor<T> | undefined) {
    this.#mustExist('written')
    this.#destroy = destroy
  }

  initialise(value: T): void {
    this.#mustExist('written')
    if (this.#state === 'live') this.#trap('value-lost', 'had its live value overwritten')
    this.#value = value
    this.#state = 'live'
    this.valueEndedAt = undefined
    const { address } = this
    this.#ledger.log({ type: 'initialise', address, value: this.#takePicture() }, this.here())
  }

  moveOut(): T {
    const value = this.#endValue('moved')
    this.#ledger.log({ type: 'move-out', address: this.address }, this.valueEndedAt)
    return value
  }

  dropInPlace<R>(run: DestructorRunner<R>): R {
    const value = this.#endValue('destroyed')
    const { address, valueEndedAt: destroyedAt } = this
    this.#ledger.log({ type: 'destroy', address }, destroyedAt)
    try {
      return run(value, this.destroy)
    } finally {
      for (const { path, record } of handlesIn(value, FIELDS_SEARCHED)) {
        record.abandonedBy = { address, path, destroyedAt }
      }
    }
  }

  free(): void {
    const { strong, weak } = this.#counts
    if (this.#freed) this.#trap('double-free', 'was freed again')
    if (strong + weak > 0) {
      this.#trap('free-while-counted', `was freed with strong ${strong} and weak ${weak}`)
    }
    if (this.#state === 'live') this.#trap('value-lost', 'was freed with its value still alive')
    this.#freed = { at: this.here() }
    this.#destroy = undefined
    this.#ledger.remove(this)
    this.#ledger.log({ type: 'free', address: this.address }, this.#freed.at)
  }

  handleBegan(handle: object, kind: HandleKind): void {
    const madeAt = this.here()
    const record = beginHandle(handle, { kind, ledger: this.#ledger, block: this, madeAt })
    if (kind === 'borrowed') return

    const { strong, weak } = this.#counts
    if (kind === 'strong') this.#implicitWeak ??= Math.min(weak, 1)
    const units = kind === 'strong' ? strong : weak - (strong > 0 ? (this.#implicitWeak ?? 0) : 0)
    if (this.owners[kind].size > units) this.owners[kind].uncounted ??= record
  }

  handleEnded(handle: object): void {
    if (this.#counts.strong === 0 && handleRecord(handle)?.kind === 'strong') this.blame()
    endHandle(handle)
  }

  blame(): void {
    this.#mustExist('used')
    if (this.owners.strong.uncounted) this.#trap('no-value', 'was used after its value was gone,')
  }

  note(text: string): void {
    this.#mustExist('given a note')
    this.#ledger.log({ type: 'note', address: this.address, text }, this.here())
  }

  here(): CallSite | undefined {
    return this.#ledger.here(this.#viaLibrary)
  }

  /** Logs a `change` if the value no longer looks as it did in the last event. */
  rescan(): void {
    if (this.#state !== 'live') return
    const before = this.#picture
    const value = this.#takePicture()
    if (this.#picture === before) return
    this.#ledger.log({ type: 'change', address: this.address, value }, undefined)
  }

  info(): BlockInfo {
    const { strong, weak } = this.#counts
    return {
      address: this.address,
      size: this.size,
      valueSize: this.#valueSize,
      strong,
      weak,
      header: headerBytes(strong, weak),
      state: this.#state,
      ...(this.#state === 'live' && { value: pictureOf(this.#value) }),
    }
  }

  #takePicture(): ValuePicture {
    const picture = pictureOf(this.#value)
    this.#picture = JSON.stringify(picture)
    return picture
  }

  #setCount(count: CountName, to: number): void {
    this.#mustExist('written')
    if (!Number.isSafeInteger(to) || to < 0) {
      this.#trap('count-out-of-range', `had its ${count} count set to ${String(to)}`)
    }
    const from = this.#counts[count]
    if (to === from) return
    const site = this.here()
    this.#counts[count] = to
    if (to > from) this.owners[count].countRose(site)
    this.#ledger.log({ type: 'count', address: this.address, count, from, to }, site)
  }

  #endValue(state: 'destroyed' | 'moved'): T {
    this.#mustExist('used')
    if (this.#state === 'uninitialised') {
      this.#trap('no-value', `was used ${ABSENCE.uninitialised},`)
    }
    if (this.#state !== 'live') {
      const what = state === 'destroyed' ? 'destroyed' : 'moved out'
      const when = this.#state === state ? 'again' : 'when it was already gone,'
      this.#trap('double-destroy', `had its value ${what} ${when}`)
    }
    const value = this.#value as T
    this.#value = NO_VALUE
    this.#state = state
    this.#picture = undefined
    this.valueEndedAt = this.here()
    return value
  }

  #mustExist(access: string): void {
    if (this.#freed) this.#trap('use-after-free', `was ${access}`)
  }

  #trap(kind: TrapKind, what: string): never {
    const { address } = this
    const site = new CallSite(this.#viaLibrary)
    const uncounted = this.owners.strong.uncounted ?? this.owners.weak.uncounted
    const ending = this.#state === 'moved' ? 'moved out at' : 'destroyed at'
    const message = trapMessage({
      kind,
      address,
      what,
      origin: site.origin,
      history: [
        ['allocated at', this.allocatedAt?.origin.caller],
        [ending, this.valueEndedAt?.origin.caller],
        ['freed at', this.#freed?.at?.origin.caller],
      ],
      // The library counts every other handle that it makes.
      mayHavePointers: this.#viaLibrary || this.hasPointers,
      hadWeakHandles: this.owners.weak.everUsed,
      uncounted: uncounted && { kind: uncounted.kind, line: uncounted.madeAt?.origin.caller },
    })
    this.#ledger.log({ type: 'trap', address, trap: kind, message }, site)
    throw new HeapTrap(kind, message)
  }
}

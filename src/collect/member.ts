import { type Block, heap, type Membership } from '../my-rc/block.ts'
import { disposableFor, isAsyncOnly, runDestructor } from '../my-rc/destructor.ts'
import { RcError } from '../my-rc/error.ts'
import { needsAsyncDrop } from '../my-rc/misuse.ts'
import { MyRc } from '../my-rc/rc.ts'

/** One collector's record of one block. */
export interface Watcher {
  /** A strong handle was dropped, and it was not the last. */
  dropped?(): void
  /** The value's life is over, so the collector must forget the block. */
  forget(): void
}

/** What a block gains when it is adopted or traced. It can be both. */
export class Member implements Membership {
  readonly block: Block<unknown>
  adoption: Watcher | undefined
  tracing: Watcher | undefined
  /** Whether a collector has a unit of the strong count, and is at work here. */
  held = false
  dead = false
  /** A dead value waits here for its destructor, where no handle can reach it. */
  #remains: unknown

  constructor(block: Block<unknown>) {
    this.block = block
  }

  /** The library calls this each time it takes 1 from the strong count. */
  released(): void {
    if (this.block.strong > 0) this.adoption?.dropped?.()
    else this.#leaveCollectors()
  }

  /** From now on reads are refused and upgrades fail. No user's code runs. */
  markDead(): void {
    // I7 asked for strong > 0. Now it also asks for a value that is not dead.
    this.dead = true
    this.#leaveCollectors()
    // A checked block hides a dead value by itself, and goes on drawing it.
    if (!this.block.hidesDeadValue) this.#remains = this.block.moveOut()
    this.block.note?.('dead')
  }

  /** Runs the dead value's destructor. */
  destroyValue(): void {
    const { block } = this
    if (!block.hidesDeadValue) block.initialise(this.#remains)
    this.#remains = undefined
    // I2: the value leaves the block first, so the last drop finds none to destroy.
    block.dropInPlace((value, destroy) => {
      // A zombie may last for long, and a closure can hold as much as a value can.
      block.destroy = undefined
      const pending = disposableFor(value, destroy)
      if (isAsyncOnly(pending)) throw needsAsyncDrop(pending)
      runDestructor(value, destroy)
    })
  }

  refusal(): RcError {
    return new RcError(
      'dead-value',
      'This value is dead: it was collected as part of a cycle. Its handles can ' +
        'still be dropped. If it was in use, look for a missing unadopt, or a trace ' +
        'that reports a handle held elsewhere.',
    )
  }

  #leaveCollectors(): void {
    this.adoption?.forget()
    this.tracing?.forget()
    this.adoption = this.tracing = undefined
  }
}

/** The block behind a handle. Anything but a usable strong handle is refused. */
export function blockOf(rc: MyRc<unknown>): Block<unknown> {
  // Brackets are TypeScript's way past `protected`, which hides this from users.
  return MyRc['block'](rc)
}

/** The block's member, if it has ever been adopted or traced. */
export function memberOf(block: Block<unknown>): Member | undefined {
  return block.member as Member | undefined
}

/** The same, but it makes one if need be. The block must have a value. */
export function enrol(block: Block<unknown>): Member {
  return memberOf(block) ?? (block.member = new Member(block))
}

/** Rubs out the labels that a search has left on the checked heap's diagram. */
export function clearNotes(searched: Iterable<{ block: Block<unknown> }>): void {
  if (heap) for (const { block } of searched) block.note?.('')
}

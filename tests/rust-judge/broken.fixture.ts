import { vi } from 'vitest'
import { MyRc, MyWeak } from '../../src/my-rc/index.ts'
import { Value } from '../../chapters/rust-judge/value.ts'

/** Swaps a method of the real library until mocks are restored. `wrong` is given the right one. */
export function swap(owner, name, wrong) {
  const right = owner[name]
  vi.spyOn(owner, name).mockImplementation(function (...args) {
    return wrong.call(this, (...args) => right.apply(this, args), ...args)
  })
}

/** Each breaks the library in one way. `shows` is on the line where it parts from Rust. */
export const brokenLibraries = [
  {
    fault: 'weakCount counts the implicit weak',
    shows: /^ours {2}.*=1\/1/m,
    install: () => swap(MyRc, 'weakCount', (right, rc) => right(rc) + 1),
  },
  {
    fault: 'a dropped weak handle never frees its block',
    shows: /^Rust {2}(.*)\[0 live\]\nours {2}\1\[1 live\]/m,
    install: () => swap(MyWeak.prototype, 'drop', () => {}),
  },
  {
    fault: 'the destructor runs before the strong count is 0',
    shows: /^Rust {2}.*destroy.*gives none.*\nours {2}.*~1\/\d gives #/m,
    install() {
      const destroyed = new WeakSet()
      const destroyOnce = (value) => {
        if (destroyed.has(value)) return
        destroyed.add(value)
        value.destroy()
      }
      swap(MyRc, 'new', (right, value, destroy) => {
        // `newUninit` comes through here too, with no value to destroy early.
        if (!(value instanceof Value)) return right(value, destroy)
        const rc = right(value, destroyOnce)
        const drop = rc.drop.bind(rc)
        rc.drop = () => {
          try {
            if (MyRc.strongCount(rc) === 1) destroyOnce(rc.value)
          } finally {
            drop()
          }
        }
        return rc
      })
    },
  },
  {
    fault: 'getMut ignores weak handles',
    shows: /^Rust {2}(getMut: at 1\/\d; refused|assumeInit: false)/m,
    install: () =>
      swap(MyRc, 'getMut', (_right, rc) =>
        MyRc.strongCount(rc) === 1 ? MyRc.getMutUnchecked(rc) : undefined,
      ),
  },
  {
    fault: 'tryUnwrap is refused for a weak handle',
    shows: /^ours {2}\w+: at 1\/[1-9]; (refused|clone|destroy)/m,
    install: () =>
      swap(MyRc, 'tryUnwrap', (right, rc) =>
        MyRc.weakCount(rc) > 0 ? { ok: false, rc } : right(rc),
      ),
  },
  {
    fault: 'makeMut clones when only weak handles remain',
    shows: /^ours {2}makeMut: at 1\/[1-9]; clone/m,
    install: () =>
      swap(MyRc, 'makeMut', (right, rc, clone) => {
        using _second = MyRc.weakCount(rc) > 0 ? rc.clone() : undefined
        return right(rc, clone)
      }),
  },
  {
    fault: 'unwrapOrClone keeps its count when the clone throws',
    shows: /^ours {2}unwrapOrClone: .*panics/m,
    install: () =>
      swap(MyRc, 'unwrapOrClone', (right, rc, clone) => {
        const pointer = MyRc.asPtr(rc)
        return right(rc, (value) => {
          try {
            return clone(value)
          } catch (error) {
            MyRc.incrementStrongCount(pointer)
            throw error
          }
        })
      }),
  },
  {
    fault: 'fromRaw takes a new unit of the count',
    shows: /^ours {2}(fromRaw|decrement|end decrement)/m,
    install: () => swap(MyRc, 'fromRaw', (right, pointer) => right(pointer).clone()),
  },
  {
    fault: "drop swallows a destructor's error",
    shows: /^Rust {2}.*destructor panics.*caught/m,
    install: () =>
      swap(MyRc.prototype, 'drop', (right) => {
        try {
          right()
        } catch {
          // The fault.
        }
      }),
  },
]

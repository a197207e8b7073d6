// What our snapshots and the library get right, though no stage asks it of the reader.
import * as library from 'reinventing-rc'
import { describe, expect, test } from 'vitest'
import * as five from '../chapters/05-unique-access/my-rc.ts'
import * as six from '../chapters/06-copy-on-write/my-rc.ts'
import * as seven from '../chapters/07-cycles/my-rc.ts'
import * as eight from '../chapters/08-raw-pointers/my-rc.ts'
import * as nine from '../chapters/09-hard-drops/my-rc.ts'
import * as ten from '../chapters/10-cost/my-rc.ts'
import * as eleven from '../chapters/11-real-resources/my-rc.ts'
import { underCheckedHeap } from '../chapters/leak-check.helper.ts'
import { thrownBy } from '../src/my-rc/handles.helper.ts'

underCheckedHeap()

test.each(Object.entries({ five, six, seven, eight, nine, ten, eleven, library }))(
  '%s: a value that is set over itself is destroyed once, at the last drop',
  (_, { MyRc }) => {
    const log = []
    const rc = MyRc.new({ n: 1 }, ({ n }) => log.push(n))
    {
      using guard = MyRc.getMut(rc)
      const { value } = guard
      value.n += 1
      guard.set(value)
    }
    expect(log).toEqual([])
    rc.drop()
    expect(log).toEqual([2])
  },
)

describe.each(Object.entries({ nine, ten, eleven, library }))(
  '%s: unwrapOrClone',
  (_, { MyRc }) => {
    /** The clone drops the other owner, so that the original's destructor runs. */
    function unwrap(clone, throwers) {
      const destroyed = []
      const rc = MyRc.new('original', (value) => {
        destroyed.push(value)
        if (throwers.includes(value)) throw value
      })
      const other = rc.clone()
      const error = thrownBy(() => MyRc.unwrapOrClone(rc, () => (other.drop(), clone())))
      return { error, destroyed }
    }

    test('keeps both errors if the clone and the destructor throw', () => {
      const clone = () => {
        throw 'clone'
      }
      expect(unwrap(clone, ['original'])).toMatchObject({
        error: { error: 'original', suppressed: 'clone' },
        destroyed: ['original'],
      })
    })

    test('destroys the copy if only the destructor throws', () => {
      const destroyed = ['original', 'copy']
      expect(unwrap(() => 'copy', ['original'])).toEqual({ error: 'original', destroyed })
      expect(unwrap(() => 'copy', destroyed).error).toMatchObject({
        error: 'copy',
        suppressed: 'original',
      })
    })
  },
)

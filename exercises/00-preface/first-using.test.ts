import { MyRc } from 'reinventing-rc'
import { describe, expect, test } from 'vitest'
import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'
import { countLines, readTitle } from './first-using.ts'

/** A disk that logs what is done to it. A file that is not in `files` cannot be read. */
function diskWith(files) {
  const log = []
  const open = (name) => {
    log.push(`open ${name}`)
    return MyRc.new({
      readLines() {
        if (log.includes(`close ${name}`)) {
          throw new Error(
            `${name} is closed: keep the handle until you have read the file`,
          )
        }
        if (!(name in files)) throw new Error(`cannot read ${name}`)
        return files[name]
      },
      [Symbol.dispose]: () => log.push(`close ${name}`),
    })
  }
  return { open, history: () => log.join(', ') }
}

describe('readTitle', () => {
  underCheckedHeap()

  test('it returns the first line, and closes the file', () => {
    const { open, history } = diskWith({ a: ['Minutes', 'Nobody came.'] })
    expect(readTitle('a', open)).toBe('Minutes')
    expect(history(), 'the file closes when its handle is dropped').toBe(
      'open a, close a',
    )
  })

  test('it closes an empty file too', () => {
    const { open, history } = diskWith({ a: [], b: ['', 'Notes'] })
    expect(readTitle('a', open)).toBe('Untitled')
    expect(history(), 'an early return must drop the handle').toBe('open a, close a')
    expect(readTitle('b', open), 'a blank first line is still a line').toBe('')
  })

  test('it closes a file that cannot be read, and passes the error on', () => {
    const { open, history } = diskWith({})
    expect(() => readTitle('a', open)).toThrow('cannot read a')
    expect(history(), 'an error is a way out too').toBe('open a, close a')
  })
})

describe('countLines', () => {
  underCheckedHeap()

  test('it closes each file before it opens the next', () => {
    const { open, history } = diskWith({ a: ['1', '2'], b: [], c: ['3', '4', '5'] })
    expect(countLines(['a', 'b', 'c'], open)).toBe(5)
    expect(history(), 'one file may be open at a time').toBe(
      'open a, close a, open b, close b, open c, close c',
    )
  })

  test('it stops at a file that cannot be read, and leaves none open', () => {
    const { open, history } = diskWith({ a: ['1'], c: ['2'] })
    expect(() => countLines(['a', 'b', 'c'], open)).toThrow('cannot read b')
    expect(history(), 'an error must close the file that is open').toBe(
      'open a, close a, open b, close b',
    )
  })
})

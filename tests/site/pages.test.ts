import { afterEach, expect, test, vi } from 'vitest'
import { sampleOfPages } from './pages.ts'

afterEach(() => vi.unstubAllEnvs())

function pagesWith({ WHOLE_BOOK, BOOK_CHAPTERS }, sample) {
  vi.stubEnv('WHOLE_BOOK', WHOLE_BOOK)
  vi.stubEnv('BOOK_CHAPTERS', BOOK_CHAPTERS)
  return sampleOfPages(['/a', '/b'], sample)
}

test('the whole book is sampled, unless all of it is asked for', () => {
  expect(pagesWith({}, ['/a'])).toEqual(['/a'])
  expect(pagesWith({ WHOLE_BOOK: '1' }, ['/a'])).toEqual(['/a', '/b'])
})

test('a sample must be in the whole book, but need not be in a limited one', () => {
  expect(() => pagesWith({}, ['/gone'])).toThrow('no /gone to sample')
  expect(pagesWith({ BOOK_CHAPTERS: '03' }, ['/gone'])).toEqual(['/a', '/b'])
})

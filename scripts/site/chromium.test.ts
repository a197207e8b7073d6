import { afterEach, expect, test, vi } from 'vitest'
import { findChromium } from './chromium.ts'

const noBrowser = { PATH: import.meta.dirname }

afterEach(() => vi.restoreAllMocks())

test('with no browser, a developer is told that the tests are skipped', () => {
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true)
  expect(findChromium(noBrowser, [])).toBeUndefined()
  expect(write).toHaveBeenCalledWith(expect.stringContaining('SKIPPED'))
})

test('with no browser, CI fails', () => {
  expect(() => findChromium({ ...noBrowser, CI: 'true' }, [])).toThrow('found none')
})

test('CHROMIUM_PATH comes first, and must exist', () => {
  expect(findChromium({ CHROMIUM_PATH: process.execPath })).toBe(process.execPath)
  expect(() => findChromium({ CHROMIUM_PATH: 'no-such-browser' })).toThrow('no such file')
})

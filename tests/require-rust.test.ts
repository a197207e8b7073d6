import { afterEach, expect, test, vi } from 'vitest'
import { setup } from './require-rust.ts'

afterEach(() => {
  vi.unstubAllEnvs()
  vi.restoreAllMocks()
})

function withoutRustc(CI) {
  vi.stubEnv('PATH', import.meta.dirname)
  vi.stubEnv('CI', CI)
  setup()
}

test('with no rustc, a developer is told that the tests are skipped', () => {
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true)
  withoutRustc(undefined)
  expect(write).toHaveBeenCalledWith(expect.stringContaining('SKIPPED'))
  for (const tool of ['cargo', 'cargo-clippy', 'rustfmt', 'valgrind']) {
    expect(write).toHaveBeenCalledWith(expect.stringContaining(`there is no ${tool},`))
  }
})

test('with no rustc, CI fails', () => {
  expect(() => withoutRustc('true')).toThrow('found no rustc')
})

import { describe, expect, test } from 'vitest'
import { rustExample } from './rust.ts'
import { checkRecording, hasRustc, runRust } from './rustc.ts'
import { writeBook } from './sample-book.fixture.ts'

const moved = 'fn main() {\n    let a = String::new();\n    drop(a);\n    drop(a);\n}\n'
const refused = `// @compile-fail E0382\n${moved}`
const check = (source, output) => () =>
  checkRecording('a.rs', writeBook({ 'a.rs': source, 'a.out': output }))

test('the marker is read, and hidden', () => {
  expect(rustExample('a.rs', writeBook({ 'a.rs': refused, 'a.out': 'no\r\n' }))).toEqual({
    name: 'a.rs',
    source: moved,
    compileFail: 'E0382',
    output: 'no',
  })
})

test('a marker without a code is refused', () => {
  const root = writeBook({ 'a.rs': `// @compile-fail\n${moved}` })
  expect(() => rustExample('a.rs', root)).toThrow('the marker goes on line 1 with a code')
})

describe.skipIf(!hasRustc())('with rustc', () => {
  test('a panic is recorded in its place, with no thread id', () => {
    const source = 'fn main() { println!("before"); panic!("oh no") }'
    expect(runRust({ name: 'a-b.rs', source })).toMatch(
      /^before\n+thread 'main' panicked at a-b\.rs:1:33:\noh no/,
    )
  })

  test('a refusal names the lines as the page shows them', () => {
    const output = runRust({ name: 'a.rs', source: moved, compileFail: 'E0382' })
    expect(output).toMatch(/^error\[E0382\].*\n *--> a\.rs:4:10/)
    expect(output).not.toContain('aborting')
  })

  test('a refusal is compared by its code alone', () => {
    expect(check(refused, 'error[E0382]: in other words')).not.toThrow()
    expect(check(refused, 'error[E0499]: use of moved value')).toThrow('is stale')
  })

  test.each([
    ['other output', 'fn main() { println!("new") }', 'is stale. It now gives:\nnew'],
    ['an unmarked refusal', moved, 'a.rs does not compile'],
    ['another refusal', refused.replace('E0382', 'E0499'), 'E0499, but rustc says'],
    ['a stale marker', '// @compile-fail E0382\nfn main() {}', 'but it compiles'],
  ])('%s fails the check', (_, source, problem) => {
    expect(check(source, 'old')).toThrow(problem)
  })
})

import { describe, expect, test } from 'vitest'
import { rustExample } from './rust.ts'
import { findRustItem } from './rust-items.ts'
import { checkRecording, hasRustc, runRust } from './rustc.ts'
import { writeBook } from './sample-book.fixture.ts'
import { portableReport } from './valgrind.ts'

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

describe('a program with a module', () => {
  const book = {
    'c/word.rs': 'pub const WORD: &str = "right";\n',
    'c/rust/a.rs': 'mod word;\nfn main() { println!("{}", word::WORD) }\n',
    'c/rust/a.out': 'right',
    'c/rust/a.typo.out': 'wrong',
  }
  const edit = { id: 'typo', file: 'c/word.rs', find: 'right', replace: 'wrong' }

  test.skipIf(!hasRustc())('has a recording of its own for an edit to that module', () => {
    const root = writeBook(book)
    expect(() => checkRecording('c/rust/a.rs', root, edit)).not.toThrow()
    expect(() => checkRecording('c/rust/a.rs', root, { ...edit, replace: 'other' })).toThrow(
      'c/rust/a.typo.out is stale. It now gives:\nother',
    )
  })

  test('refuses an edit to another file, or one that is not recorded', () => {
    const withEdit = (change) => () =>
      rustExample('c/rust/a.rs', writeBook(book), { ...edit, ...change })
    expect(withEdit({ file: 'c/other.rs' })).toThrow('does not use c/other.rs')
    expect(withEdit({ id: 'new' })).toThrow('with "new" has no recorded output')
  })
})

test("valgrind's report keeps only what is the same on every machine", () => {
  const report = [
    'printed 0x10',
    '==41== 40 bytes in 1 blocks are definitely lost in loss record 1 of 2',
    '==41==    at 0x48417B4: malloc (in /usr/libexec/valgrind/vgpreload_memcheck.so)',
    '==41==    by 0x11C2A1: alloc (alloc.rs:95)',
    '==41==    by 0x11C2A1: <a::MyRc<T> as core::ops::drop::Drop>::drop (a.rs:7)',
    '==41==    by 0x11C2B0: a::make::<alloc::string::String> (a.rs:9)',
    '==41==  Address 0x4A5FB10 is 0 bytes inside a block',
    '==41== ',
  ]
  expect(portableReport(report.join('\n'), ['a.rs']).split('\n')).toEqual([
    'printed 0x10',
    '40 bytes in 1 blocks are definitely lost',
    '   at drop (a.rs:7)',
    '   by make (a.rs:9)',
    ' Address 0x… is 0 bytes inside a block',
  ])
})

test('an item is found by its name, with its comment and attributes', () => {
  const source = `/// A.\n#[repr(C)]\nstruct A {\n}\n
impl<T: Clone> Drop for A<T> {\n    fn drop() {\n        {\n        }\n    }\n}\n
unsafe fn drop() {}\n`
  expect(findRustItem(source, 'A')).toEqual({ startLine: 1, endLine: 4 })
  expect(findRustItem(source, 'A.drop')).toEqual({ startLine: 7, endLine: 10 })
  expect(findRustItem(source, 'drop')).toEqual({ startLine: 13, endLine: 13 })
  expect(() => findRustItem(source, 'B')).toThrow('The file has: A, A.drop, drop.')
})

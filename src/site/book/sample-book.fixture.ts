import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'

export const FOLDER = '01-sample'
export const CHAPTER = `chapters/${FOLDER}`

/** Writes a book that lasts as long as the test, and returns its root. `undefined` omits a file. */
export function writeBook(files) {
  const root = mkdtempSync(join(tmpdir(), 'sample book-'))
  onTestFinished(() => rmSync(root, { recursive: true, force: true }))
  for (const [path, text] of Object.entries(files)) {
    if (text === undefined) continue
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), text)
  }
  return root
}

let order = 0

export function exercisePage(settings = '', hints = 3) {
  order += 1
  const body = `# Close it\n\nTask.\n\n${'## Hint\n\nA hint.\n\n'.repeat(hints)}`
  return `---\nkind: build\norder: ${order}\n${settings}\n---\n\n${body}## Solution\n\nWhy.\n`
}

export const question = `## What does this print?

@predict examples/close.ts

- [ ] \`done\` \`closed\`

  Too late.

- [x] \`closed\` \`done\`

  In time.
`

const close = `import type { MyRc } from 'reinventing-rc'

export function close(rc: MyRc<string>): void {
  rc.drop()
}
`

export const faults = `const shared = { find: 'rc.drop()', example: 'examples/close.ts' }
export const faults = [
  { ...shared, id: 'forgets', replace: '', symptom: 'never dropped' },
  { ...shared, id: 'twice', replace: 'rc.drop(); rc.drop()', symptom: 'RcError' },
]
export const wrongAnswers = [{ id: 'clones', find: 'rc.drop', replace: 'rc.clone' }]
`

/** An exercise's four files. Only the page has any text. */
export function exerciseFiles(folder, id, settings = '') {
  return {
    [`chapters/${folder}/exercises/${id}.md`]: exercisePage(settings),
    [`exercises/${folder}/${id}.ts`]: '',
    [`exercises/${folder}/${id}.test.ts`]: '',
    [`solutions/${folder}/${id}.ts`]: '',
  }
}

/** A chapter that passes every check. */
export const sampleChapter = {
  [`${CHAPTER}/index.md`]: '# Sample\n\n@example examples/hello.ts\n\n@rust rust/hello.rs\n',
  [`${CHAPTER}/my-rc.ts`]: close,
  [`${CHAPTER}/faults.ts`]: faults,
  [`${CHAPTER}/playbook.md`]: '@fault forgets\n\n@fault twice\n',
  [`${CHAPTER}/quiz.md`]: [question, question, question].join('\n'),
  [`${CHAPTER}/examples/hello.ts`]: `import './helper.ts'\n`,
  [`${CHAPTER}/examples/helper.ts`]: `console.log('hello')\n`,
  [`${CHAPTER}/examples/close.ts`]: `import { MyRc } from 'reinventing-rc'
import { close } from '../my-rc.ts'

close(MyRc.new('file', () => console.log('closed')))
console.log('done')
`,
  [`${CHAPTER}/rust/hello.rs`]: 'fn main() { println!("hello"); }\n',
  [`${CHAPTER}/rust/hello.out`]: 'hello\n',
  ...exerciseFiles(FOLDER, 'a', 'fault: forgets'),
  ...exerciseFiles(FOLDER, 'b'),
  ...exerciseFiles(FOLDER, 'c'),
  [`solutions/${FOLDER}/a.ts`]: `export * from '../../${CHAPTER}/my-rc.ts'\n`,
  [`exercises/${FOLDER}/a.ts`]: `// Close it
// TODO: this file has one fault. Find it and mend it.

import type { MyRc } from 'reinventing-rc'

export function close(rc: MyRc<string>): void {}
`,
}

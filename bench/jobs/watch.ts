// Times saves in a real `watch`: watch.js <bin> <workspace> <id> <file> <saves>
//
// With no terminal, `watch` holds a verdict back until it has the type errors too, so this is a
// little longer than a learner waits.
import { spawn } from 'node:child_process'
import { appendFileSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'

/** Nobody saves twice in less. */
const PAUSE_MS = 400

const [bin = '', workspace, id = '', file = '', saves] = process.argv.slice(2)
const watch = spawn(process.execPath, [bin, 'watch', id], {
  cwd: workspace,
  env: { ...process.env, NO_COLOR: '1' },
  stdio: ['pipe', 'pipe', 'inherit'],
})
const output: AsyncIterator<string> = watch.stdout.setEncoding('utf8')[Symbol.asyncIterator]()

async function nextPass(): Promise<void> {
  let screen = ''
  while (!/q quit\s+$/.test(screen)) {
    const { done, value } = await output.next()
    if (done) throw new Error(`watch ended early:\n${screen}`)
    screen += value
  }
  if (!/^All \d+ tests pass/m.test(screen)) throw new Error(`The solution fails:\n${screen}`)
}

const times: number[] = []
try {
  await nextPass()
  while (times.length < Number(saves)) {
    await setTimeout(PAUSE_MS)
    const start = performance.now()
    appendFileSync(file, `export const edit${times.length} = true\n`)
    await nextPass()
    times.push((performance.now() - start) * 1e6)
  }
} finally {
  watch.stdin.end()
}
console.log(JSON.stringify(Math.min(...times)))

// Times saves in a real `watch`: watch.js <bin> <workspace> <id> <file> <saves>
import { spawn } from 'node:child_process'
import { appendFileSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'

/** Nobody saves twice in less. */
const PAUSE_MS = 400

/** With no terminal, `watch` would hold each verdict back until it had the type errors too. */
const AS_A_TERMINAL = 'data:text/javascript,process.stdout.isTTY=true'

const [bin = '', workspace, id = '', file = '', saves] = process.argv.slice(2)
const watch = spawn(process.execPath, ['--import', AS_A_TERMINAL, bin, 'watch', id], {
  cwd: workspace,
  env: { ...process.env, NO_COLOR: '1', TERM: 'xterm' },
  stdio: ['pipe', 'pipe', 'inherit'],
})
const output: AsyncIterator<string> = watch.stdout.setEncoding('utf8')[Symbol.asyncIterator]()

/** The first verdict after a check has begun. Screens from before that may still be in the pipe. */
async function nextPass(): Promise<void> {
  let screens = ''
  let verdict: string | undefined
  while (verdict === undefined) {
    const { done, value } = await output.next()
    if (done) throw new Error(`watch ended early:\n${screens}`)
    screens += value
    verdict = /checking…[^]*?q quit([^]*?^Edit \S+\n[^]*?q quit)/m.exec(screens)?.[1]
  }
  if (!/All \d+ tests pass/.test(verdict)) throw new Error(`The solution fails:\n${verdict}`)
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

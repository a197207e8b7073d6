import { spawn } from 'node:child_process'
import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { packageRoot } from '../src/workshop/catalogue.ts'

export const bin = join(packageRoot, 'dist/workshop/bin.js')

export interface Outcome {
  code: number | null
  stdout: string
  stderr: string
}

/** Runs Node with no terminal and no input. */
export function node(cwd: string, ...args: string[]): Promise<Outcome> {
  const env = { ...process.env, FORCE_COLOR: '0' }
  const child = spawn(process.execPath, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] })
  const output = { stdout: '', stderr: '' }
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text))
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text))
  return new Promise((resolve) => child.on('close', (code) => resolve({ code, ...output })))
}

/** A new folder outside the checkout, with a space and an accent in its name. */
export function scratchFolder(whenDone: (cleanUp: () => void) => void): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'rc café ')))
  whenDone(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }))
  return folder
}

import { spawn } from 'node:child_process'
import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { vi } from 'vitest'
import { main } from '../src/workshop/cli/main.ts'
import { packageRoot } from '../src/catalogue/package-root.ts'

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

/** Runs the command in this process, which saves loading the compiler each time. */
export async function command(cwd: string, ...args: string[]): Promise<Outcome> {
  const output = { stdout: '', stderr: '' }
  const spies = [
    vi.spyOn(console, 'log').mockImplementation((text) => (output.stdout += `${text}\n`)),
    vi.spyOn(console, 'error').mockImplementation((text) => (output.stderr += `${text}\n`)),
    ...(['stdout', 'stderr'] as const).map((stream) =>
      vi.spyOn(process[stream], 'write').mockImplementation((text) => {
        output[stream] += String(text)
        return true
      }),
    ),
  ]
  try {
    return { code: await main(args, { command: 'reinventing-rc', cwd }), ...output }
  } finally {
    for (const spy of spies) spy.mockRestore()
  }
}

/** A new folder outside the checkout, with a space and an accent in its name. */
export function scratchFolder(whenDone: (cleanUp: () => void) => void): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'rc café ')))
  whenDone(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }))
  return folder
}

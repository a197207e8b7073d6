// The recording holds the scripts themselves and no seed, so that no version of fast-check can
// change what it means. Of Rust's output, which is over 10 MB, it holds only digests.
import { createHash } from 'node:crypto'
import { fileURLToPath } from 'node:url'
import {
  OPERANDS,
  OPERATION_NAMES,
  type Output,
  type Script,
  type Step,
  withoutBlocks,
} from './operations.ts'

export const RECORDING_PATH = fileURLToPath(new URL('recording.json', import.meta.url))
export const RENEW = 'Run: npm run record:judge'

const VERSION = 1

/** A step is two of these: one for its operation, and one for both operands. */
const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'

interface Stored {
  version: number
  rustc: string
  /** In the order of their digits. */
  operations: string[]
  /** Each is `<level> <digest> <digest without block counts> <steps>`. */
  scripts: string[]
}

export interface RecordedScript extends Script<string> {
  digest: string
  digestWithoutBlocks: string
}

export function digestOf(output: Output): string {
  return createHash('sha256').update(output.join('\n')).digest('base64').slice(0, 10)
}

export function formatRecording(
  rustc: string,
  scripts: Script<string>[],
  outputs: Output[],
  names: string[] = OPERATION_NAMES,
): string {
  if (names.length > DIGITS.length) {
    throw new Error(
      `Version ${VERSION} of the recording has room for ${DIGITS.length} operations.`,
    )
  }
  const digits = ([name, a, b]: Step<string>): string =>
    `${DIGITS[names.indexOf(name)]}${DIGITS[a * OPERANDS + b]}`
  const stored: Stored = {
    version: VERSION,
    rustc,
    operations: names,
    scripts: scripts.map(({ level, steps }, index) => {
      const output = outputs[index]!
      const digests = [output, withoutBlocks(output)].map(digestOf)
      return [level, ...digests, steps.map(digits).join('')].join(' ')
    }),
  }
  return `${JSON.stringify(stored, undefined, 2)}\n`
}

export function parseRecording(
  text: string,
  names: string[] = OPERATION_NAMES,
): RecordedScript[] {
  const { version, operations, scripts } = JSON.parse(text) as Stored
  if (version !== VERSION) {
    throw new Error(
      `The recording has version ${version}, and we read ${VERSION}. ${RENEW}`,
    )
  }
  if (operations.join() !== names.join()) {
    throw new Error(
      `The operations have changed since the recording was made. ${RENEW}`,
    )
  }
  return scripts.map((line, index) => {
    const damaged = (): Error =>
      new Error(`Script ${index} of the recording is damaged. ${RENEW}`)
    const [, level, digest, digestWithoutBlocks, digits] =
      /^(\d+) (\S+) (\S+) ((?:[A-Za-z\d+/]{2})+)$/.exec(line) ?? []
    if (!digest || !digestWithoutBlocks || !digits) throw damaged()
    const steps = digits.match(/../g)!.map((pair): Step<string> => {
      const name = operations[DIGITS.indexOf(pair[0]!)]
      const both = DIGITS.indexOf(pair[1]!)
      if (!name) throw damaged()
      return [name, Math.floor(both / OPERANDS), both % OPERANDS]
    })
    return { level: Number(level), steps, digest, digestWithoutBlocks }
  })
}

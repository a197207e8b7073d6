import fc from 'fast-check'
import { CELLS } from '../../scripts/rust-judge/cell-machine.ts'
import { arbitraryStep } from '../../scripts/rust-judge/generate.ts'
import {
  type Output,
  type Script as ScriptOf,
  scriptText,
  SKIPPED,
  withoutBlocks,
} from '../../chapters/rust-judge/operations.ts'
import type { RealRust } from '../../scripts/rust-judge/real-rust.ts'
import { digestOf, type RecordedScript, RENEW } from '../../chapters/rust-judge/recording.ts'
import { runTwin, type Subject } from '../../chapters/rust-judge/twin.ts'

type Script = ScriptOf<string>

export interface Verdict {
  /** Steps that ran and agreed. Skipped steps and the clean-up do not count. */
  operations: number
  /** The first script on which the subject and Rust disagree. */
  failed?: Script
}

export function judgeByRecording(subject: Subject, scripts: RecordedScript[]): Verdict {
  return judge(subject, scripts, (ours, { digest, digestWithoutBlocks }) => {
    return digestOf(ours) === (subject.plain ? digestWithoutBlocks : digest)
  })
}

/** `outputs` are what Rust printed for `scripts`. */
export function judgeByOutputs(subject: Subject, scripts: Script[], outputs: Output[]): Verdict {
  return judge(subject, scripts, (ours, _script, index) => {
    return firstDifference(ours, visibleTo(subject, outputs[index]!)) === undefined
  })
}

function judge<S extends Script>(
  subject: Subject,
  scripts: S[],
  agrees: (ours: Output, script: S, index: number) => boolean,
): Verdict {
  let operations = 0
  for (const [index, script] of scripts.entries()) {
    if (script.level > subject.level) continue
    const ours = runTwin(subject, script)
    if (!agrees(ours, script, index)) return { operations, failed: script }
    operations += ours.slice(0, script.steps.length).filter((line) => line !== SKIPPED).length
  }
  return { operations }
}

/** The report on a failed script. With Rust at hand, it is shrunk first. */
export function explain(subject: Subject, failed: Script, rust: RealRust | undefined): string {
  if (!rust) {
    const advice = 'With rustc on the PATH, this test shrinks the script and shows both sides.'
    const ours = runTwin(subject, failed).join('\n')
    return `This is not what ${moduleOf(subject)} printed. ${advice}\n\n${scriptText(failed)}\n${ours}`
  }
  const script = shrink(subject, failed, rust)
  const { ours, theirs, line } = compare(subject, script, rust)
  if (line === undefined)
    return `We agree with ${rust.version}, but not with the recording. ${RENEW}`
  return [
    `We disagree with ${moduleOf(subject)} on this script:\n`,
    scriptText(script),
    ...ours.slice(0, line).map((text) => `both  ${text}`),
    `Rust  ${theirs[line]}`,
    `ours  ${ours[line]}`,
  ].join('\n')
}

function shrink(subject: Subject, failed: Script, rust: RealRust): Script {
  const { level } = failed
  // Each attempt starts a process, so cut what comes after the difference in one go.
  const steps = failed.steps.slice(0, (compare(subject, failed, rust).line ?? Infinity) + 1)
  const agrees = fc.property(
    fc.array(arbitraryStep<string>(level, undefined, subject.repertoire?.operations), {
      maxLength: steps.length,
    }),
    (steps) => {
      return compare(subject, { level, steps }, rust).line === undefined
    },
  )
  const { counterexample } = fc.check(agrees, { examples: [[steps]], numRuns: 1, seed: 0 })
  return { level, steps: counterexample?.[0] ?? steps }
}

function compare(
  subject: Subject,
  script: Script,
  rust: RealRust,
): { ours: Output; theirs: Output; line: number | undefined } {
  const ours = runTwin(subject, script)
  const theirs = visibleTo(subject, rust.run([script])[0]!)
  return { ours, theirs, line: firstDifference(ours, theirs) }
}

function moduleOf(subject: Subject): string {
  return subject.repertoire === CELLS ? 'std::cell' : 'std::rc'
}

function visibleTo(subject: Subject, output: Output): Output {
  return subject.plain ? withoutBlocks(output) : output
}

function firstDifference(ours: Output, theirs: Output): number | undefined {
  const longer = ours.length > theirs.length ? ours : theirs
  const line = longer.findIndex((_, index) => ours[index] !== theirs[index])
  return line < 0 ? undefined : line
}

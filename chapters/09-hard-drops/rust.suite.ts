// Apart from contract.suite.ts, so that the stages before this one do not load the recording.
import { describe, test } from 'vitest'
import { agrees, showDisagreement } from '../rust-judge/disagreement.ts'
import { byChapter } from '../rust-judge/recorded.ts'
import {
  countOperations,
  parseShortScripts,
  READER_LEVEL,
} from '../rust-judge/short-recording.ts'
import { stage } from '../stage.helper.ts'
import { deepChain } from './contract.suite.ts'

const TOPICS = {
  2: 'clones, moves and drops',
  3: 'weak handles',
  5: 'unique access',
  6: 'copy on write',
  7: 'values that point at themselves',
  8: 'raw pointers and uninitialised blocks',
  9: 'destructors and builders that throw',
}

export const agreeWithRust = stage('agree-with-rust', deepChain, rustContract)

function rustContract(implementation) {
  const subject = { implementation, level: READER_LEVEL }
  const total = inFigures(countOperations(Object.values(byChapter).join()))

  // For the replay, which calls each handle by the variable that it finds it in.
  const vars = {}
  const announce = (code) => console.log(code)

  describe(`${total} operations of the real std::rc`, () => {
    for (const [chapter, group] of Object.entries(byChapter)) {
      test(`${TOPICS[chapter]}: ${inFigures(countOperations(group))} operations agree with Rust`, () => {
        // They come shortest first.
        const script = parseShortScripts(group).find((it) => !agrees(subject, it))
        if (script) showDisagreement(subject, script, { vars, announce })
      })
    }
  })
}

function inFigures(count) {
  return count.toLocaleString('en')
}

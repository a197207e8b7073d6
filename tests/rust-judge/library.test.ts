// The quick part of the judge. judge.test.ts has the snapshots, and says where a script goes wrong.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { LIBRARY_LEVEL } from '../../chapters/rust-judge/operations.ts'
import { parseRecording, RECORDING_PATH } from '../../chapters/rust-judge/recording.ts'
import * as implementation from '../../src/my-rc/index.ts'
import { judgeByRecording } from './judge.ts'

test('the library agrees with the recording of std::rc', () => {
  const recorded = parseRecording(readFileSync(RECORDING_PATH, 'utf8'))
  const { operations, failed } = judgeByRecording(
    { implementation, level: LIBRARY_LEVEL },
    recorded,
  )
  expect(failed, 'For the cause: npm run test:long -- tests/rust-judge/judge').toBeUndefined()
  expect(operations).toBeGreaterThanOrEqual(100_000)
})

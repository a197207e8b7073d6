import { testStage } from '../stage.helper.ts'
import { buildAsyncDrop } from './contract.suite.ts'
import * as snapshot from './my-rc.ts'

testStage(buildAsyncDrop, snapshot)

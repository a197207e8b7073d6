import { testStage } from '../stage.helper.ts'
import { buildCloneAndDrop } from './contract.suite.ts'
import * as snapshot from './my-rc.ts'

testStage(buildCloneAndDrop, snapshot)

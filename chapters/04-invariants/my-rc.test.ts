import { testStage } from '../stage.helper.ts'
import { debugAssertions } from './contract.suite.ts'
import * as snapshot from './my-rc.ts'

testStage(debugAssertions, snapshot)

import { testStage } from '../stage.helper.ts'
import { buildUninitialised } from './contract.suite.ts'
import * as snapshot from './my-rc.ts'

testStage(buildUninitialised, snapshot)

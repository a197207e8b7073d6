import { testStage } from '../stage.helper.ts'
import { buildWeak } from './contract.suite.ts'
import * as snapshot from './my-rc.ts'

testStage(buildWeak, snapshot)

import { testStage } from '../stage.helper.ts'
import { buildTryUnwrap } from './contract.suite.ts'
import * as snapshot from './my-rc.ts'

testStage(buildTryUnwrap, snapshot)

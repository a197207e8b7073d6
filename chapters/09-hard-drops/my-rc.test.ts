import { testStage } from '../stage.helper.ts'
import { deepChain } from './contract.suite.ts'
import * as snapshot from './my-rc.ts'

testStage(deepChain, snapshot)

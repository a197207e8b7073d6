import { deepChain } from '../09-hard-drops/contract.suite.ts'
import { testStage } from '../stage.helper.ts'
import * as snapshot from './my-rc.ts'

// This chapter changes no behaviour, so it has no contract of its own.
testStage(deepChain, snapshot)

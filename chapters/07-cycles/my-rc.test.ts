import { testStage } from '../stage.helper.ts'
import { buildNewCyclic } from './contract.suite.ts'
import * as snapshot from './my-rc.ts'

testStage(buildNewCyclic, snapshot)

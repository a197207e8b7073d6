import { testStage } from '../stage.helper.ts'
import { makeMut } from './contract.suite.ts'
import * as snapshot from './my-rc.ts'

testStage(makeMut, snapshot)

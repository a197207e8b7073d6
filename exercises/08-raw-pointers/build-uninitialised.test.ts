import { buildUninitialised } from '../../chapters/08-raw-pointers/contract.suite.ts'
import { testStage } from '../../chapters/stage.helper.ts'
import * as yours from './build-uninitialised.ts'

testStage(buildUninitialised, yours)

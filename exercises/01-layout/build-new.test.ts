import { buildNew } from '../../chapters/01-layout/contract.suite.ts'
import { testStage } from '../../chapters/stage.helper.ts'
import * as yours from './build-new.ts'

testStage(buildNew, yours)

import { buildWeak } from '../../chapters/03-weak/contract.suite.ts'
import { testStage } from '../../chapters/stage.helper.ts'
import * as yours from './build-weak.ts'

testStage(buildWeak, yours)

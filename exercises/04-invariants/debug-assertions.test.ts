import { debugAssertions } from '../../chapters/04-invariants/contract.suite.ts'
import { testStage } from '../../chapters/stage.helper.ts'
import * as yours from './debug-assertions.ts'

testStage(debugAssertions, yours)

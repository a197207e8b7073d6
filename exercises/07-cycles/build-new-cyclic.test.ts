import { buildNewCyclic } from '../../chapters/07-cycles/contract.suite.ts'
import { testStage } from '../../chapters/stage.helper.ts'
import * as yours from './build-new-cyclic.ts'

testStage(buildNewCyclic, yours)

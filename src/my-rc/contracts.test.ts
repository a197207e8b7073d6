import { deepChain } from '../../chapters/09-hard-drops/contract.suite.ts'
import { testStage } from '../../chapters/stage.helper.ts'
import * as library from './index.ts'

testStage(deepChain, library)

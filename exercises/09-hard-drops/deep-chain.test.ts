import { deepChain } from '../../chapters/09-hard-drops/contract.suite.ts'
import { testStage } from '../../chapters/stage.helper.ts'
import * as yours from './deep-chain.ts'

testStage(deepChain, yours)

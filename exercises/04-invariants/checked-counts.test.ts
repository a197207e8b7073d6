import { checkedCounts } from '../../chapters/04-invariants/contract.suite.ts'
import { testStage } from '../../chapters/stage.helper.ts'
import * as yours from './checked-counts.ts'

testStage(checkedCounts, yours)

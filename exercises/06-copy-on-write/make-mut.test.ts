import { makeMut } from '../../chapters/06-copy-on-write/contract.suite.ts'
import { testStage } from '../../chapters/stage.helper.ts'
import * as yours from './make-mut.ts'

testStage(makeMut, yours)

import { buildGetMut } from '../../chapters/05-unique-access/contract.suite.ts'
import { testStage } from '../../chapters/stage.helper.ts'
import * as yours from './build-get-mut.ts'

testStage(buildGetMut, yours)

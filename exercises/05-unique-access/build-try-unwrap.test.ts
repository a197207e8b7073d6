import { buildTryUnwrap } from '../../chapters/05-unique-access/contract.suite.ts'
import { testStage } from '../../chapters/stage.helper.ts'
import * as yours from './build-try-unwrap.ts'

testStage(buildTryUnwrap, yours)

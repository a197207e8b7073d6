import { buildAsyncDrop } from '../../chapters/11-real-resources/contract.suite.ts'
import { testStage } from '../../chapters/stage.helper.ts'
import * as library from './index.ts'

testStage(buildAsyncDrop, library)

import { buildAsyncDrop } from '../../chapters/11-real-resources/contract.suite.ts'
import { testStage } from '../../chapters/stage.helper.ts'
import * as yours from './build-async-drop.ts'

testStage(buildAsyncDrop, yours)

import { buildTracing } from '../../chapters/13-tracing/contract.suite.ts'
import { testStage } from '../../chapters/stage.helper.ts'
import * as yours from './build-tracing.ts'

testStage(buildTracing, yours)

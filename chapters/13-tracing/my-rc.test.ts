import { usesOf } from '../../src/collect/graph.helper.ts'
import { testRandomGraphs } from '../../src/collect/random-graphs.suite.ts'
import { testStage } from '../stage.helper.ts'
import { buildTracing } from './contract.suite.ts'
import * as snapshot from './index.ts'

testStage(buildTracing, snapshot)

const { tracing, both } = usesOf(snapshot)
testRandomGraphs({ tracing, both })

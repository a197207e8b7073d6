import { usesOf } from '../../src/collect/graph.helper.ts'
import { testRandomGraphs } from '../../src/collect/random-graphs.suite.ts'
import { testStage } from '../stage.helper.ts'
import { buildAdoption } from './contract.suite.ts'
import * as snapshot from './index.ts'

testStage(buildAdoption, snapshot)
testRandomGraphs({ adoption: usesOf(snapshot).adoption })

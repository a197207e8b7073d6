import { adoption, both, tracing } from './graph.helper.ts'
import { testRandomGraphs } from './random-graphs.suite.ts'

testRandomGraphs({ adoption, tracing, both })

import { buildAdoption } from '../../chapters/12-adoption/contract.suite.ts'
import { buildTracing } from '../../chapters/13-tracing/contract.suite.ts'
import { library } from './graph.helper.ts'

buildAdoption.contract(library)
buildTracing.contract(library)

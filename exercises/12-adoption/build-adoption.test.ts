import { buildAdoption } from '../../chapters/12-adoption/contract.suite.ts'
import { testStage } from '../../chapters/stage.helper.ts'
import * as yours from './build-adoption.ts'

testStage(buildAdoption, yours)

import { buildCloneAndDrop } from '../../chapters/02-clone-and-drop/contract.suite.ts'
import { testStage } from '../../chapters/stage.helper.ts'
import * as yours from './build-clone-and-drop.ts'

testStage(buildCloneAndDrop, yours)

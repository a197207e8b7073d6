import { throwingDestructor } from '../../chapters/09-hard-drops/contract.suite.ts'
import { testStage } from '../../chapters/stage.helper.ts'
import * as yours from './throwing-destructor.ts'

testStage(throwingDestructor, yours)

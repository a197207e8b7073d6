import { contractsSoFar } from '../../chapters/09-hard-drops/contract.suite.ts'
import * as yours from './throwing-destructor.ts'

contractsSoFar(yours)

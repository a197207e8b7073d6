import { contractsSoFar } from '../../chapters/01-layout/contract.suite.ts'
import * as yours from './build-new.ts'

contractsSoFar(yours)

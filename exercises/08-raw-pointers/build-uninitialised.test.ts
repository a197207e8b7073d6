import { contractsSoFar } from '../../chapters/08-raw-pointers/contract.suite.ts'
import * as yours from './build-uninitialised.ts'

contractsSoFar(yours)

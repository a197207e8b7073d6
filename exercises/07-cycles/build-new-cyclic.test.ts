import { contractsSoFar } from '../../chapters/07-cycles/contract.suite.ts'
import * as yours from './build-new-cyclic.ts'

contractsSoFar(yours)

import { contractsSoFar } from '../../chapters/03-weak/contract.suite.ts'
import * as yours from './build-weak.ts'

contractsSoFar(yours)

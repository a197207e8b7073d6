import { contractsSoFar } from '../../chapters/05-unique-access/contract.suite.ts'
import * as yours from './build-get-mut.ts'

contractsSoFar(yours)

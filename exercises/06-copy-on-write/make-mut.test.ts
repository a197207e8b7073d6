import { contractsSoFar } from '../../chapters/06-copy-on-write/contract.suite.ts'
import * as yours from './make-mut.ts'

contractsSoFar(yours)

import { contractsSoFar } from '../../chapters/04-invariants/contract.suite.ts'
import * as yours from './debug-assertions.ts'

contractsSoFar(yours)

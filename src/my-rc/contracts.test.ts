import { contractsSoFar } from '../../chapters/04-invariants/contract.suite.ts'
import * as library from './index.ts'

contractsSoFar(library)

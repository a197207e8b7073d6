import { contractsSoFar } from '../../chapters/09-hard-drops/contract.suite.ts'
import * as library from './index.ts'

contractsSoFar(library)

import { contractsSoFar } from '../../chapters/09-hard-drops/contract.suite.ts'
import * as yours from './deep-chain.ts'

contractsSoFar(yours)

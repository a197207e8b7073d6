import { contractsSoFar as earlierContracts } from '../../chapters/04-invariants/contract.suite.ts'
import { getMutContract } from '../../chapters/05-unique-access/contract.suite.ts'
import * as yours from './build-get-mut.ts'

getMutContract(yours)
earlierContracts(yours)

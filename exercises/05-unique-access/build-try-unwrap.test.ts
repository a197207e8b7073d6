import { contractsSoFar as earlierContracts } from '../../chapters/04-invariants/contract.suite.ts'
import {
  getMutContract,
  unwrapContract,
} from '../../chapters/05-unique-access/contract.suite.ts'
import * as yours from './build-try-unwrap.ts'

unwrapContract(yours)
getMutContract(yours)
earlierContracts(yours)

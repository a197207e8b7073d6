import { contractsSoFar as earlierContracts } from '../../chapters/08-raw-pointers/contract.suite.ts'
import { destructorContract } from '../../chapters/09-hard-drops/contract.suite.ts'
import * as yours from './throwing-destructor.ts'

destructorContract(yours)
earlierContracts(yours)

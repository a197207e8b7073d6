import { allocateUninit } from 'reinventing-rc/heap'
import { contractsSoFar as earlierContracts } from '../../chapters/07-cycles/contract.suite.ts'
import { rawPointerContract } from '../../chapters/08-raw-pointers/contract.suite.ts'
import * as yours from './build-raw-pointers.ts'

// The starter leaves `newUninit` for a later exercise.
const newUninit = () =>
  new yours.MyRc(Object.assign(allocateUninit(), { strong: 1, weak: 1 }))

rawPointerContract(yours, newUninit)
earlierContracts(yours)

import { contractsSoFar } from './contract.suite.ts'
import * as snapshot from './my-rc.ts'

contractsSoFar(snapshot)

import { contractsSoFar } from '../../chapters/02-clone-and-drop/contract.suite.ts'
import * as yours from './build-clone-and-drop.ts'

contractsSoFar(yours)

import { testAgainstModel } from '../model.ts'
import * as snapshot from '../my-rc.ts'

console.log(testAgainstModel(snapshot, 5), 'scripts agree with the model')

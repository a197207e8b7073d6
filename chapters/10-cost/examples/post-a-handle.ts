// @throws is not a function
import { MyRc } from 'reinventing-rc'

using texture = MyRc.new('grass')

// What a worker receives from postMessage is a structured clone of the message.
const arrived = structuredClone(texture)
console.log(arrived, arrived.value)
arrived.drop()

import { MyRc } from 'reinventing-rc'
import { collectCycles, traced } from 'reinventing-rc/tracing'
import { Closure, Scope } from '../write-trace.ts'

// The global scope lasts as long as the program, so it is not traced.
using globals = MyRc.new(new Scope())
const main = traced(new Closure(globals.clone()))
globals.value.set('main', main)

console.log(collectCycles())
console.log(main.value instanceof Closure)
globals.value.set('main', 0)

import { collectCycles, traced } from 'reinventing-rc/tracing'
import { Closure, Scope } from '../write-trace.ts'

const outer = traced(new Scope())
const inner = traced(new Scope(outer.clone()))
outer.value.set('f', traced(new Closure(inner)))
outer.drop()
console.log(collectCycles())

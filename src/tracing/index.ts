export { collectCycles, type Collection } from './collect.ts'
export { type Traceable, traced, type Visit } from './traced.ts'

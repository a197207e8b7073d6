// Plain handles, once the library's machine code has met adopted and traced blocks too.
import { adoptRing, traceRing } from './rings.ts'

for (const build of [adoptRing, traceRing]) build(10_000).collect()

export { default } from './ours.ts'

import { newArray, pop, push } from '../self-owning-array.ts'

using outer = newArray('outer', [])
using inner = newArray('inner', [])
push(outer, inner)
using popped = pop(outer)
console.log(popped?.value.name)

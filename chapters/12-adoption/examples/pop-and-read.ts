import { newArray, pop, push } from '../self-owning-array.ts'

using array = newArray('a', [])
push(array, array)
pop(array)?.drop()
console.log(array.value.name)

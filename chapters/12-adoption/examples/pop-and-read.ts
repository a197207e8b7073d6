import {
  newArray,
  pop,
  push,
} from '../../../solutions/12-adoption/self-owning-array.ts'

using array = newArray('a', [])
push(array, array)
pop(array)?.drop()
console.log(array.value.name)

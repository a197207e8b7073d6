import { newArray, push } from '../self-owning-array.ts'

const log: string[] = []
const array = newArray('a', log)
push(array, array)
array.drop()
console.log('destroyed:', log)

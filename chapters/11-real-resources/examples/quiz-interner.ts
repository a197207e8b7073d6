import { Interner } from '../interner.ts'

let made = 0
const numbers = new Interner<string, number>(
  () => ++made,
  () => {},
)

numbers.intern('a').drop()
using b = numbers.intern('b')
using again = numbers.intern('b')
using a = numbers.intern('a')
console.log(b.value, again.value, a.value)

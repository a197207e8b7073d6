import { MyRc } from 'reinventing-rc'

const connection = { [Symbol.dispose]: () => console.log('closed') }

const original = MyRc.new(connection)
const clone = original.clone()
original.drop()
console.log('one')
clone.drop()
console.log('two')

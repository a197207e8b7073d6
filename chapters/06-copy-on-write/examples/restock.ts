import { Warehouse } from '../warehouse.ts'

using store = new Warehouse(['back', 'front'], (shelf) => ({ ...shelf }))
store.receive('back', 'bolts', 10)
store.transaction(() => store.transfer('back', 'front', 'bolts', 4))

const total = store.count('back', 'bolts') + store.count('front', 'bolts')
console.log(`${total} bolts in all`)

import { ResourceCache } from '../cache.ts'
import { connect } from '../connection.ts'

const cache = new ResourceCache(connect)
const [first, second] = await Promise.all([cache.get('orders'), cache.get('orders')])

await first.dropAsync()
const closing = second.dropAsync()

console.log('a third request arrives')
const [third] = await Promise.all([cache.get('orders'), closing])
await third.dropAsync()
console.log('entries:', cache.size)

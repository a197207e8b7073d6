import { Feed } from '../feed.ts'
import { frame } from './frame.ts'

using feed = new Feed<string>()
using fast = feed.subscribe()
const slow = feed.subscribe()
feed.push(frame('A'))
feed.push(frame('B'))
fast.next()?.drop()
fast.next()?.drop()
slow.next()?.drop()
slow[Symbol.dispose]()
console.log('everyone has finished')

import { Feed } from '../first-feed.ts'
import { frame } from './frame.ts'

using feed = new Feed<string>()
using viewer = feed.subscribe()
feed.push(frame('A'))
viewer.next()?.drop()
console.log('everyone has finished with A')

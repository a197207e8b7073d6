import { Feed } from '../feed.ts'
import { frame } from './frame.ts'

using feed = new Feed<string>()
using viewer = feed.subscribe()
feed.push(frame('A'))
using shown = viewer.next()
console.log('showing', shown?.value)

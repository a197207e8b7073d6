import { Feed } from '../feed.ts'
import { frame } from './frame.ts'

const feed = new Feed<string>()
feed[Symbol.dispose]()

using late = frame('A')
try {
  feed.push(late)
} catch {
  console.log('the feed is closed')
}

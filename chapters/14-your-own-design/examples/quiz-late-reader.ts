import { MyRc } from 'reinventing-rc'
import { Feed } from '../feed.ts'

const frame = (name: string): MyRc<string> => MyRc.new(name, () => console.log(name))

const feed = new Feed<string>()
const early = feed.subscribe()
feed.push(frame('A'))
const late = feed.subscribe()
feed.push(frame('B'))

feed[Symbol.dispose]()
console.log('closed')
late[Symbol.dispose]()
console.log('left')
early[Symbol.dispose]()

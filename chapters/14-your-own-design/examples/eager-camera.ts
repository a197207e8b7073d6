import { MyRc } from 'reinventing-rc'
import { Feed } from '../feed.ts'

using feed = new Feed<number>()

// This camera fills its buffer again the moment it gets it back.
function capture(number: number): void {
  if (number > 3) return
  console.log(`frame ${number}`)
  feed.push(MyRc.new(number, () => capture(number + 1)))
}
capture(1)

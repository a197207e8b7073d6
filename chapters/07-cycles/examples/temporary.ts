// @throws already borrowed
import { RefCell } from 'reinventing-rc'

const tabs = new RefCell(['a.md'])
console.log(`${tabs.borrow().value.length} tab`)

using writer = tabs.borrowMut()
writer.value.push('b.md')

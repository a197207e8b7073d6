// @throws already borrowed
import { RefCell } from 'reinventing-rc'

const tabs = new RefCell(['a.md', 'b.md', 'c.md', 'd.md'])

function close(name: string): void {
  using writer = tabs.borrowMut()
  writer.value.splice(writer.value.indexOf(name), 1)
}

using reader = tabs.borrow()
for (const name of reader.value) close(name)

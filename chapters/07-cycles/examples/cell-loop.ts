import { Cell } from 'reinventing-rc'

const tabs = new Cell(['a.md', 'b.md', 'c.md', 'd.md'])

function close(name: string): void {
  tabs.get().splice(tabs.get().indexOf(name), 1)
}

for (const name of tabs.get()) close(name)
console.log('still open:', tabs.get())

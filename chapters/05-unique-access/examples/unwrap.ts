import { MyRc } from '../my-rc.ts'

const tab = MyRc.new('notes.md', (name) => console.log(`closed ${name}`))
const preview = tab.clone()
const search = MyRc.downgrade(tab)

console.log(MyRc.tryUnwrap(tab).ok)
preview.drop()

const result = MyRc.tryUnwrap(tab)
if (result.ok) console.log(`${result.value} is ours, and still open`)
console.log(search.upgrade())
search.drop()

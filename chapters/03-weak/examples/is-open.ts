import { MyRc } from '../my-rc.ts'

const tab = MyRc.new('notes.md', (name) => console.log(`closed ${name}`))
using search = MyRc.downgrade(tab)
tab.drop()

const file = search.upgrade()
console.log(file ? 'still open' : 'gone')
file?.drop()

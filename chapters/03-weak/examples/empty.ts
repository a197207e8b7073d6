import { MyRc, MyWeak } from '../my-rc.ts'

let search = MyWeak.new<string>()
console.log(search.upgrade())

const tab = MyRc.new('notes.md')
search.drop()
search = MyRc.downgrade(tab)

search.drop()
tab.drop()

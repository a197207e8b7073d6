import { MyRc } from '../my-rc.ts'

const tab = MyRc.new('notes.md', (name) => console.log(`closed ${name}`))
const search = MyRc.downgrade(tab)
const outline = search.clone()

tab.drop()
search.drop()
console.log(`the outline finds ${outline.upgrade()}`)
outline.drop()

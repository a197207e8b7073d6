import { MyRc } from '../my-rc.ts'

const tab = MyRc.new('notes.md', (name) => console.log(`closed ${name}`))
const preview = tab.clone()
const search = MyRc.downgrade(tab)

tab.drop()
preview.drop()
search.drop()

import { MyRc } from '../my-rc.ts'

const tab = MyRc.new('notes.md', (name) => {
  search.drop()
  console.log(`closed ${name}`)
})
const search = MyRc.downgrade(tab)

tab.drop()

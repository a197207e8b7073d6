import { MyRc, type MyWeak } from '../my-rc.ts'

function look(weak: MyWeak<string>): void {
  using file = weak.upgrade()
  console.log(file ? `searching ${file.value}` : 'nothing to search')
}

const tab = MyRc.new('notes.md', (name) => console.log(`closed ${name}`))
const search = MyRc.downgrade(tab)

look(search)
tab.drop()
look(search)
search.drop()

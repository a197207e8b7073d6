import { Cell, dropFields } from 'reinventing-rc'
import { MyRc } from '../my-rc.ts'

const open = (name: string): MyRc<string> =>
  MyRc.new(name, () => console.log(`closed ${name}`))

using tab = MyRc.new({ file: new Cell(open('a.md')) }, dropFields)
using menu = tab.clone()

menu.value.file.set(open('b.md'))
console.log(`the tab shows ${tab.value.file.get().value}`)

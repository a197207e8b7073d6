import { MyRc } from '../my-rc.ts'

const rc = MyRc.new('file', (value) => {
  using again = weak.upgrade()
  console.log(value)
  console.log(again?.value)
})
using weak = MyRc.downgrade(rc)
rc.drop()

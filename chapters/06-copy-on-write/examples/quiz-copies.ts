import { MyRc } from '../my-rc.ts'

function copy(value: string): string {
  console.log('copy')
  return value
}

using a = MyRc.new('text')
using b = a.clone()
using c = a.clone()

for (const rc of [a, a, b, c]) MyRc.makeMut(rc, copy).drop()
console.log(MyRc.strongCount(c))

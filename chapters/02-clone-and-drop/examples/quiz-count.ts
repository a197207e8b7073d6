import { MyRc } from '../my-rc.ts'

using a = MyRc.new('file')
using b = a.clone()
const c = b
using d = c.clone()
using e = d.move()
console.log(MyRc.strongCount(e))

import { MyRc } from '../my-rc.ts'

using rc = MyRc.new<string>('a', console.log)
using guard = MyRc.getMut(rc)

guard?.replace('b')
guard?.set('c')

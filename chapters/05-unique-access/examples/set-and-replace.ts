import { MyRc } from '../my-rc.ts'

using log = MyRc.new('mon.log', (name) => console.log(`closed ${name}`))
using guard = MyRc.getMut(log)

guard?.set('tue.log')
const old = guard?.replace('wed.log')
console.log(`${old} is still open, and ours to close`)

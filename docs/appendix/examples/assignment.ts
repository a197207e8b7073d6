// @throws already dropped or moved
import { MyRc } from 'reinventing-rc'

const first = MyRc.new('log.txt')
const second = first
console.log('owners:', MyRc.strongCount(second))

first.drop()
console.log(second.value)

// @throws already dropped
import { MyRc } from 'reinventing-rc'

const name = MyRc.new('Ada')
name.drop()
console.log(name.value)

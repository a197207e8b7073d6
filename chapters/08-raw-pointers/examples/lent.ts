// @throws was never counted
import { MyRc } from '../my-rc.ts'

const sound = MyRc.new('bell.wav', (name) => console.log(`closed ${name}`))
const pointer = MyRc.asPtr(sound)
{
  using rc = MyRc.fromRaw(pointer)
  console.log(`playing ${rc.value}`)
}
console.log(`owners: ${MyRc.strongCount(sound)}`)

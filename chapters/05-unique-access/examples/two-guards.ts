// @throws This handle is locked
import { MyRc } from '../my-rc.ts'

using account = MyRc.new({ balance: 100 })
using first = MyRc.getMut(account)
using second = MyRc.getMut(account)

if (first && second) {
  const before = first.value.balance
  second.value.balance += 50
  first.value.balance = before - 30
  console.log(`100 + 50 - 30 = ${first.value.balance}`)
}

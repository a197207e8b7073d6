// @throws This handle is locked
import { MyRc } from '../my-rc.ts'

using budget = MyRc.new({ rent: 60, food: 40 })
using guard = MyRc.getMut(budget)

if (guard) {
  using saved = budget.clone()
  guard.value.rent = 0
  console.log(`saved rent: ${saved.value.rent}`)
}

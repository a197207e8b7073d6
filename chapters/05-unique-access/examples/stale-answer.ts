import { MyRc } from '../my-rc.ts'

using budget = MyRc.new({ rent: 60, food: 40 })

if (MyRc.strongCount(budget) === 1 && MyRc.weakCount(budget) === 0) {
  const writable = budget.value as { rent: number; food: number }
  using saved = budget.clone()
  console.log(`saved rent: ${saved.value.rent}`)
  writable.rent = 0
  console.log(`saved rent: ${saved.value.rent}`)
}

import { MyRc } from '../my-rc.ts'

using budget = MyRc.new({ rent: 60, food: 40 })
console.log(`owners: ${MyRc.strongCount(budget)}`)

// @ts-expect-error 2540
budget.value.food = 50

import { MyRc } from '../my-rc.ts'

function raise(rc: MyRc<{ rent: number }>): void {
  using guard = MyRc.getMut(rc)
  if (guard) guard.value.rent += 10
  console.log(guard ? 'raised' : 'shared')
}

using budget = MyRc.new({ rent: 60 })
const saved = budget.clone()
raise(budget)

const chart = MyRc.downgrade(budget)
saved.drop()
raise(budget)

chart.drop()
raise(budget)
console.log(budget.value.rent)

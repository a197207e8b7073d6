import { MyRc } from '../my-rc.ts'

using budget = MyRc.new({ rent: 60, food: 40 })
using chart = MyRc.downgrade(budget)

function redraw(): void {
  using seen = chart.upgrade()
  if (seen) console.log(`total: ${seen.value.rent + seen.value.food}`)
}

redraw()
if (MyRc.strongCount(budget) === 1) {
  const writable = budget.value as { rent: number; food: number }
  writable.rent -= 10
  redraw()
  writable.food += 10
}

import { MyRc } from '../my-rc.ts'

using a = MyRc.new({ n: 1 })
using b = a.clone()
using weak = MyRc.downgrade(a)

for (const rc of [a, b]) {
  using guard = MyRc.makeMut(rc, (value) => ({ ...value }))
  guard.value.n += 1
  using seen = weak.upgrade()
  console.log(seen?.value.n)
}

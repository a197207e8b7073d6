import { MyRc } from 'reinventing-rc'

function owners(lent: MyRc<string>): number {
  return MyRc.strongCount(lent)
}

using first = MyRc.new('grass')
using second = first.clone()
using third = second.move()

console.log(owners(first))
console.log(owners(third))

import { MyRc } from '../my-rc.ts'

function pick(): MyRc<string> {
  using a = MyRc.new('a', console.log)
  using b = MyRc.new('b', console.log)
  using c = MyRc.new('c', console.log)
  return b.clone()
}

const kept = pick()
console.log('picked')
kept.drop()

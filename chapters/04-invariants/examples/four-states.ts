import { MyRc } from '../my-rc.ts'

const file = MyRc.new('log.txt', () => {
  console.log('upgrade while dying:', first.upgrade())
  first.drop()
})
const first = MyRc.downgrade(file)
const second = first.clone()

file.drop()
console.log('upgrade when dead:', second.upgrade())
second.drop()

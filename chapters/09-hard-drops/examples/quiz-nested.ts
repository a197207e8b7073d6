import { MyRc } from '../my-rc.ts'

const child = MyRc.new('child', console.log)
const parent = MyRc.new('parent', (name) => {
  child.drop()
  console.log(name)
})

parent.drop()
console.log('done')

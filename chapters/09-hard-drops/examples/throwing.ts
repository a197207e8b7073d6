import { MyRc } from '../my-rc.ts'

const log = MyRc.new('app.log', () => {
  throw new Error('the disk is full')
})
const viewer = MyRc.downgrade(log)

try {
  log.drop()
} catch (error) {
  console.log(String(error))
}
console.log(viewer.upgrade())
viewer.drop()

// @leaks
import { MyRc } from '../../08-raw-pointers/my-rc.ts'

const log = MyRc.new('app.log', () => {
  throw new Error('the disk is full')
})

try {
  log.drop()
} catch (error) {
  console.log(String(error))
}

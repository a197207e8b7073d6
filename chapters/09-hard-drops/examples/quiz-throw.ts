import { MyRc } from '../my-rc.ts'

try {
  using log = MyRc.new('app.log', () => {
    console.log('closing')
    throw 'full'
  })
  try {
    log.drop()
  } catch {
    console.log('inner')
  }
} catch {
  console.log('outer')
}

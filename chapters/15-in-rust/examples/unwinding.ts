import { MyRc } from '../../09-hard-drops/my-rc.ts'

const log = MyRc.new('app.log', () => {
  throw new Error('disk full')
})
const watcher = MyRc.downgrade(log)
try {
  log.drop()
} catch {
  console.log('caught')
}
watcher.drop()

import { MyRc } from 'reinventing-rc'

const log = MyRc.new({
  name: 'build.log',
  async [Symbol.asyncDispose]() {
    await Promise.resolve()
    console.log('closed')
  },
})
const viewer = MyRc.downgrade(log)

const closing = log.dropAsync()
console.log(viewer.upgrade())
viewer.drop()
await closing

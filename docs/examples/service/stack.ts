import { MyRc } from 'reinventing-rc'

function openSession(config: MyRc<string>, user: string): Disposable {
  using stack = new DisposableStack()
  stack.use(config.clone())
  stack.use(MyRc.new(user, () => console.log(`closed the cache of ${user}`)))
  if (user === 'nobody') throw new Error('no such user')
  return stack.move()
}

const config = MyRc.new('config', () => console.log('closed the config'))
try {
  openSession(config, 'nobody')
} catch (error) {
  console.log(`${error}, and owners of the config: ${MyRc.strongCount(config)}`)
}

using session = openSession(config, 'Ada')
config.drop()
console.log('the session keeps the config')

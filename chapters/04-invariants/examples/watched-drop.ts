import { MyRc, setDebugAssertions } from '../my-rc.ts'

setDebugAssertions(true)

const file = MyRc.new('log.txt', (name) => console.log(`closed ${name}`))
using watcher = MyRc.downgrade(file)
file.drop()
console.log('strong handles:', watcher.strongCount())

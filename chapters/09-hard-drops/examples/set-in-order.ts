import { MyRc } from '../my-rc.ts'

using log = MyRc.new<string>('monday.log', (name) => {
  if (name === 'monday.log') console.log(`continued in ${guard?.value}`)
})
using guard = MyRc.getMut(log)
guard?.set('tuesday.log')

// @throws already dropped or moved
import { MyRc } from '../my-rc.ts'

function openLog(name: string): MyRc<string> {
  using file = MyRc.new(name, () => console.log(`closed ${name}`))
  if (!name.endsWith('.log')) throw new Error(`${name} is not a log`)
  return file
}

using log = openLog('app.log')
console.log(`writing to ${log.value}`)

// @leaks
import { MyRc } from 'reinventing-rc'

using file = MyRc.new('log.txt', () => console.log('closed'))
console.log('writing to', file.clone().value)

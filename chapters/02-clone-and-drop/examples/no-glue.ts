// @leaks
import { MyRc } from '../my-rc.ts'

const file = MyRc.new('app.log', (name) => console.log(`closed ${name}`))
const logger = MyRc.new({ level: 'warn', file: file.clone() })

file.drop()
logger.drop()

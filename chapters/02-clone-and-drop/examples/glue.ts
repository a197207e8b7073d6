import { dropFields } from 'reinventing-rc'
import { MyRc } from '../my-rc.ts'

const file = MyRc.new('app.log', (name) => console.log(`closed ${name}`))
const logger = MyRc.new({ level: 'warn', file: file.clone() }, dropFields)

file.drop()
logger.drop()

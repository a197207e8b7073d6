import { MyRc } from 'reinventing-rc'
import { connect } from '../connection.ts'

const first = MyRc.new(await connect('db'))
const second = first.clone()

const dropping = first.dropAsync()
const closing = second.dropAsync()
await dropping
console.log('done')
await closing

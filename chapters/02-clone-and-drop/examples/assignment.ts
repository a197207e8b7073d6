// @throws already dropped or moved
import { MyRc } from '../my-rc.ts'

const server = MyRc.new('app.log', (name) => console.log(`closed ${name}`))
const mailer = server

server.drop()
console.log(`the mailer writes to ${mailer.value}`)

import { MyRc } from '../my-rc.ts'

const server = MyRc.new('app.log', (name) => console.log(`closed ${name}`))
const mailer = server.clone()

server.drop()
console.log(`the mailer writes to ${mailer.value}`)
mailer.drop()

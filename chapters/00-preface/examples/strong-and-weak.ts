import { MyRc } from 'reinventing-rc'
import { LogFile } from './file.ts'

const server = MyRc.new(new LogFile('app.log'))
const upload = server.clone()
const monitor = MyRc.downgrade(server)

server.drop()
upload.drop()

console.log(monitor.upgrade())
monitor.drop()

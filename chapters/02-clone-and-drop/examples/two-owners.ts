// @leaks
import { MyRc } from '../../01-layout/my-rc.ts'

const server = MyRc.new('app.log', (name) => console.log(`closed ${name}`))
const mailer = server

console.log(`owners: ${MyRc.strongCount(mailer)}`)

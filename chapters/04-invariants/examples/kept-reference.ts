import { MyRc } from '../my-rc.ts'

const rc = MyRc.new({ open: true }, (file) => (file.open = false))
const kept = rc.value
rc.drop()

console.log('open:', kept.open)

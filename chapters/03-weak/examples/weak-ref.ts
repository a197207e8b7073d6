import { MyRc } from '../my-rc.ts'

const tab = MyRc.new({ open: true }, (file) => (file.open = false))
const ref = new WeakRef(tab.value)
using weak = MyRc.downgrade(tab)

tab.drop()
console.log('WeakRef:', ref.deref())
console.log('MyWeak: ', weak.upgrade())

import { MyRc } from 'reinventing-rc'

const a = MyRc.new('log.txt', () => console.log('closed'))
const b = a.clone()
const weak = MyRc.downgrade(a)

a.drop()
b.drop() // the last owner closes the file
weak.drop() // the last handle frees the block

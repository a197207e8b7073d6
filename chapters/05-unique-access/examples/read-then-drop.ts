import { MyRc } from '../my-rc.ts'

const tab = MyRc.new('notes.md', (name) => console.log(`closed ${name}`))

const file = tab.value
tab.drop()
console.log(`uploading ${file}`)

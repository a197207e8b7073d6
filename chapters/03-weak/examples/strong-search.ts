import { MyRc } from '../../02-clone-and-drop/my-rc.ts'

const tab = MyRc.new('notes.md', (name) => console.log(`closed ${name}`))
const search = tab.clone()

console.log('the user closes the tab')
tab.drop()

console.log('hours later, the editor quits')
search.drop()

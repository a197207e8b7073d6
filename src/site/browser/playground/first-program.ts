/** What the playground holds until the reader writes something. */
export const firstProgram = `import { MyRc } from 'reinventing-rc'

const file = MyRc.new('notes.txt', (name) => console.log('closed', name))
const editor = file.clone()
console.log('owners:', MyRc.strongCount(file))

file.drop()
console.log('still open:', editor.value)
editor.drop() // Delete this line to see a leak, or repeat it to see an error.
`

import { MyRc } from '../my-rc.ts'

function copy(): string {
  throw new Error('disk full')
}

using draft = MyRc.new('Hi')
const autosave = draft.clone()

try {
  using guard = MyRc.makeMut(draft, copy)
  guard.set('Hi!')
} catch (error) {
  console.log(String(error))
}

console.log(`owners: ${MyRc.strongCount(draft)}`)
autosave.drop()
console.log(draft.value)

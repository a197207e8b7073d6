// @throws already dropped or moved
import { dropFields } from 'reinventing-rc'
import { MyRc } from '../my-rc.ts'

const logo = MyRc.new('logo.png', (name) => console.log(`closed ${name}`))
using draft = MyRc.new({ text: 'Hi', logo: logo.move() }, dropFields)
const autosave = draft.clone()

using guard = MyRc.makeMut(draft, (page) => ({ ...page }))
console.log(`owners of the logo: ${MyRc.strongCount(guard.value.logo)}`)

autosave.drop()
console.log(guard.value.logo.value)

import { dropFields } from 'reinventing-rc'
import { MyRc } from '../my-rc.ts'

const logo = MyRc.new('logo.png', (name) => console.log(`closed ${name}`))
using draft = MyRc.new({ text: 'Hi', logo: logo.move() }, dropFields)
const autosave = draft.clone()

using guard = MyRc.makeMut(draft, (page) => ({ ...page, logo: page.logo.clone() }))
guard.value.text += '!'

autosave.drop()
console.log(guard.value.logo.value)

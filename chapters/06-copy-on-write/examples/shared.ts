import { MyRc } from '../my-rc.ts'

function press(page: MyRc<{ text: string }>, key: string): void {
  using guard = MyRc.makeMut(page, (old) => ({ ...old }))
  guard.value.text += key
}

using draft = MyRc.new({ text: 'Hi' })
using autosave = draft.clone()

press(draft, '!')
press(draft, '?')
console.log(`draft: ${draft.value.text}, autosave: ${autosave.value.text}`)

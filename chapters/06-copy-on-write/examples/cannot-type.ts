import { MyRc } from '../my-rc.ts'

function press(page: MyRc<{ text: string }>, key: string): void {
  using guard = MyRc.getMut(page)
  if (guard) guard.value.text += key
  else console.log(`lost the key "${key}"`)
}

using draft = MyRc.new({ text: 'H' })
press(draft, 'i')

using autosave = draft.clone()
press(draft, '!')
console.log(`draft: ${draft.value.text}, autosave: ${autosave.value.text}`)

import { MyRc } from '../my-rc.ts'

function copy(page: { text: string }): { text: string } {
  console.log(`copied ${page.text}`)
  return { ...page }
}

using draft = MyRc.new({ text: 'Hi' }, (page) => console.log(`destroyed ${page.text}`))
using spellCheck = MyRc.downgrade(draft)

using guard = MyRc.makeMut(draft, copy)
guard.value.text += '!'

using checked = spellCheck.upgrade()
console.log(checked ? `already checked: ${checked.value.text}` : 'check it again')

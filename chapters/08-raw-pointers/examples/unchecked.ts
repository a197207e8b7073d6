import { MyRc } from '../my-rc.ts'

using editor = MyRc.new({ name: 'bell.wav', open: true }, (file) => (file.open = false))
using player = editor.clone()
const playing = player.value

using guard = MyRc.getMutUnchecked(editor)
guard.set({ name: 'gong.wav', open: true })
console.log(playing)

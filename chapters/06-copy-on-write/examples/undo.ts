import { MyRc } from 'reinventing-rc'
import { UndoHistory } from '../undo-history.ts'

using history = new UndoHistory([MyRc.new({ text: 'Hi' })], (page) => ({ ...page }))

history.checkpoint()
history.append(0, '!')
console.log(`before undo: ${history.read(0)}`)
history.undo()
console.log(`after undo: ${history.read(0)}`)

// Tab indents, and this keeps the editor from being a trap for the keyboard all the same.
import { ViewPlugin } from '@codemirror/view'

/** In milliseconds. Any other key ends the wait. */
const timeToLeave = 60_000

export const leaving = ViewPlugin.define(() => ({ tabWentDownHere: false }), {
  eventObservers: {
    keydown({ key }, view) {
      if (key === 'Tab') this.tabWentDownHere = true
      // CodeMirror lets Tab out only after an Escape that had nothing to close, and not for long.
      if (key === 'Escape') view.setTabFocusMode(timeToLeave)
    },
    keyup({ key }, view) {
      if (key !== 'Tab') return
      // A reader who is tabbing through the page means to go on, not to change the code.
      if (!this.tabWentDownHere) view.setTabFocusMode(timeToLeave)
      this.tabWentDownHere = false
    },
    mousedown: (_event, view) => view.setTabFocusMode(false),
    blur(_event, view) {
      this.tabWentDownHere = false
      view.setTabFocusMode(false)
    },
  },
})

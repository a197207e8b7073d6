import { Cell, dropFields, MyRc, MyWeak } from 'reinventing-rc'

export interface Editor {
  file: string
  toolbar: MyRc<Toolbar>
}

export interface Toolbar {
  // Weak: the toolbar works for its editor, and is no reason to keep it open.
  editor: Cell<MyWeak<Editor>>
}

/** Opens an editor and its toolbar. Each adds a line to `log` when it is destroyed. */
export function openEditor(file: string, log: string[]): MyRc<Editor> {
  using toolbar = MyRc.new<Toolbar>({ editor: new Cell(MyWeak.new()) }, (value) => {
    log.push('toolbar destroyed')
    dropFields(value)
  })
  const editor = MyRc.new<Editor>({ file, toolbar: toolbar.clone() }, (value) => {
    log.push(`${file} closed`)
    dropFields(value)
  })
  toolbar.value.editor.set(MyRc.downgrade(editor))
  return editor
}

/** A new strong handle to the editor's toolbar. `editor` is lent. */
export function toolbarOf(editor: MyRc<Editor>): MyRc<Toolbar> {
  return editor.value.toolbar.clone()
}

/** The text on the save button. `toolbar` is lent. */
export function saveLabel(toolbar: MyRc<Toolbar>): string {
  // An owner for the length of this call, and no longer.
  using editor = toolbar.value.editor.get().upgrade()
  return editor ? `Save ${editor.value.file}` : 'Nothing to save'
}

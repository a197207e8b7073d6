import { Cell, dropFields, MyRc } from 'reinventing-rc'

// TODO: one of the two links below should not own what it points at. Change it, and the
// code that uses it.
export interface Editor {
  file: string
  toolbar: MyRc<Toolbar>
}

export interface Toolbar {
  editor: Cell<MyRc<Editor> | undefined>
}

/** Opens an editor and its toolbar. Each adds a line to `log` when it is destroyed. */
export function openEditor(file: string, log: string[]): MyRc<Editor> {
  using toolbar = MyRc.new<Toolbar>({ editor: new Cell(undefined) }, (value) => {
    log.push('toolbar destroyed')
    dropFields(value)
  })
  const editor = MyRc.new<Editor>({ file, toolbar: toolbar.clone() }, (value) => {
    log.push(`${file} closed`)
    dropFields(value)
  })
  toolbar.value.editor.set(editor.clone())
  return editor
}

/** A new strong handle to the editor's toolbar. `editor` is lent. */
export function toolbarOf(editor: MyRc<Editor>): MyRc<Toolbar> {
  return editor.value.toolbar.clone()
}

/** The text on the save button. `toolbar` is lent. */
export function saveLabel(toolbar: MyRc<Toolbar>): string {
  const editor = toolbar.value.editor.get()
  return editor ? `Save ${editor.value.file}` : 'Nothing to save'
}

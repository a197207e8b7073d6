import { bookFiles, typeFiles } from '../../../../src/site/browser/assets.ts'
import { WORKSPACE_NAME, workspaceZip } from '../../../../src/site/browser/store/workspace-zip.ts'
import type { ListedExercise } from './listed-exercise.ts'
import { saveFile } from './save-file.ts'
import { tabStore } from './tab-store.ts'

/** Returns the file's name. */
export async function saveWorkspace(exercises: ListedExercise[]): Promise<string> {
  const [book, types] = await Promise.all([bookFiles(), typeFiles()])
  const zip = await workspaceZip({
    exercises,
    read: (id) => tabStore().read(id),
    bookFiles: book,
    typeFiles: types,
  })
  const name = `${WORKSPACE_NAME}.zip`
  saveFile(name, new Blob([zip], { type: 'application/zip' }))
  return name
}

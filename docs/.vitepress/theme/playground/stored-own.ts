import { OWN_STARTER } from '../../../../src/runner/workspace/layout.ts'
import { ownFile, type OwnFile } from '../../../../src/site/browser/store/own-file.ts'
import { tabStore } from '../progress/tab-store.ts'

/** The reader's file, if they have begun it. Call it only once mounted. */
export function storedOwn(): OwnFile | undefined {
  const store = tabStore()
  const own = ownFile((id) => store.read(id))
  return own.source === OWN_STARTER || own.source.trim() === '' ? undefined : own
}

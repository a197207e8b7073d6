import { exportText } from '../../../../src/site/browser/store/transfer.ts'
import { tabStore } from './tab-store.ts'

/** A browser may still be reading the blob when the click returns. */
const REVOKE_DELAY = 60_000

export function saveFile(name: string, blob: Blob): void {
  const link = document.createElement('a')
  link.href = URL.createObjectURL(blob)
  link.download = name
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), REVOKE_DELAY)
}

/** Returns the file's name. */
export function exportProgress(): string {
  const name = 'reinventing-rc-progress.json'
  saveFile(name, new Blob([exportText(tabStore())], { type: 'application/json' }))
  return name
}

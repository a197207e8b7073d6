// Which way a workspace goes through the stages.
import { existsSync, mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import writeFileAtomic from 'write-file-atomic'
import { isRecord, parseJson } from '../../catalogue/json.ts'
import { UsageError } from '../../catalogue/usage-error.ts'
import { decode } from '../../runner/workspace/decode.ts'
import {
  OWN_FILE,
  SETTINGS,
  SETTINGS_VERSION,
  settingsText,
  STATE,
  type Way,
} from '../../runner/workspace/layout.ts'

export function wayOf(root: string): Way {
  const path = join(root, SETTINGS)
  if (!existsSync(path)) return 'guided'
  const settings = parseJson(decode(readFileSync(path)))
  const { version, way } = isRecord(settings) ? settings : ({} as Record<string, unknown>)
  if (typeof version === 'number' && version > SETTINGS_VERSION) {
    throw new UsageError(
      `${path} was written by a newer reinventing-rc (format ${version}; ` +
        `this one reads ${SETTINGS_VERSION}). Use the newer one for this workspace.`,
    )
  }
  if (way === 'own' || way === 'guided') return way
  // It is damaged. No work hangs on it, and `init` can set it again.
  return existsSync(join(root, OWN_FILE)) ? 'own' : 'guided'
}

export function setWay(root: string, way: Way): void {
  mkdirSync(join(root, STATE), { recursive: true })
  writeFileAtomic.sync(join(root, SETTINGS), settingsText(way))
}

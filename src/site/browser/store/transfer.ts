// The file that takes a reader's work to another browser.
import { decode } from '../../../runner/workspace/decode.ts'
import { isRecord, jsonText, parseJson } from '../../../catalogue/json.ts'
import { counted } from '../../../runner/report/wording.ts'
import { OWN_FILE } from '../../../runner/workspace/layout.ts'
import { merged } from './changes.ts'
import { isNewer, parseWork } from './parse-work.ts'
import type { Unreadable } from './shelf.ts'
import type { Store } from './store.ts'
import { wayOf } from './standing.ts'
import { noWork, OWN, PLAYGROUND, VERSION, type Work } from './work.ts'

const FORMAT = 'reinventing-rc progress'
const IMPORTED = 'From an imported file'

/** Ten times what a browser lets a site store. */
const MAX_BYTES = 50_000_000

export function exportText(store: Store): string {
  const work = store
    .ids()
    .map((id): [string, Work] => [id, { ...store.read(id), saves: undefined }])
    .filter(([, it]) => it.at > 0 || contentOf(it) !== contentOf(noWork))
  const file = {
    format: FORMAT,
    version: VERSION,
    work: Object.fromEntries(work),
    unreadable: store.shelf.unreadable(),
  }
  return jsonText(file)
}

/**
 * Adds the file's work to the store's, and says what came of it. If it throws, nothing has changed.
 * `stages` are the ids of the book's stages.
 */
export async function importFile(store: Store, file: File, stages: string[]): Promise<string> {
  const records = await recordsIn(file)
  const isGuided = wayOf((id) => store.read(id), stages) === 'guided'
  const added: string[] = []
  const differing: string[] = []
  const setAside: string[] = []
  for (const { id, text } of records) {
    const theirs = parseWork(text)
    if (typeof theirs === 'string') {
      store.shelf.setAside({ id, text })
      setAside.push(id)
      continue
    }
    const ours = store.read(id)
    // Guided work here is as good as a choice, and the file's does not overrule it.
    const way = id === OWN && isGuided ? 'guided' : ours.way
    const { draft, at, reached } =
      ours.draft === undefined && theirs.draft !== undefined ? theirs : ours
    const both = merged({ ...ours, draft, at, reached, way }, theirs, IMPORTED)
    if (contentOf(both) === contentOf(ours)) continue
    store.update(id, () => both)
    added.push(id)
    if (theirs.draft !== undefined && theirs.draft !== draft) differing.push(id)
  }
  if (records.length === 0) return 'That file holds no work.'
  return reportOf(added, differing, setAside) || 'All the work in that file is already here.'
}

function reportOf(added: string[], differing: string[], setAside: string[]): string {
  const list = new Intl.ListFormat('en')
  const named = (ids: string[]): string => list.format(ids.map((id) => `“${id}”`))
  const exercises = added.filter((id) => id !== PLAYGROUND && id !== OWN).length
  const places = [
    exercises > 0 && counted(exercises, 'exercise'),
    added.includes(OWN) && OWN_FILE,
    added.includes(PLAYGROUND) && 'the playground',
  ].filter((it) => it !== false)

  const sentences = [
    added.length > 0 && `Imported your work on ${list.format(places)}.`,
    differing.length > 0 &&
      `You already had other text for ${named(differing)}. It stays in the editor, and the file’s is under “Earlier versions”.`,
    setAside.length > 0 &&
      `What the file holds for ${named(setAside)} is damaged or from a newer release. It is kept, and an export includes it.`,
  ]
  return sentences.filter(Boolean).join(' ')
}

/** Each record as text. What one release could not read, a later one may. */
async function recordsIn(file: File): Promise<Unreadable[]> {
  const refusal = (cause: string): Error => new Error(`${file.name} ${cause} Nothing was imported.`)
  const wrongKind = 'is not a progress file. Choose one that “Export progress” saved.'
  if (file.size > MAX_BYTES) throw refusal(wrongKind)

  const text = decode(new Uint8Array(await file.arrayBuffer()))
  if (text.trim() === '') throw refusal('is empty.')
  const data = parseJson(text)
  if (data === undefined && text.includes(FORMAT)) {
    throw refusal('is damaged: it is not valid JSON, and may have been cut short.')
  }
  if (!isRecord(data) || data.format !== FORMAT) throw refusal(wrongKind)
  if (isNewer(data)) {
    throw refusal(
      `is from a newer release of the book (format ${String(data.version)}; this one reads ${VERSION}).`,
    )
  }

  const { version, work, unreadable = [] } = data
  if (version !== 1 && version !== VERSION)
    throw refusal('is damaged: its "version" is not a known format.')
  if (!isRecord(work)) throw refusal('is damaged: its "work" is missing.')
  if (!Array.isArray(unreadable) || !unreadable.every(isUnreadable)) {
    throw refusal('is damaged: its "unreadable" is not a list of texts.')
  }
  const records = Object.entries(work).map(([id, it]) => ({ id, text: JSON.stringify(it) }))
  return [...records, ...unreadable]
}

function isUnreadable(it: unknown): it is Unreadable {
  return isRecord(it) && typeof it.id === 'string' && typeof it.text === 'string'
}

function contentOf({ draft, verdict, hintsShown, earlier, way, passes }: Work): string {
  return JSON.stringify([draft, verdict, hintsShown, earlier, way, passes])
}

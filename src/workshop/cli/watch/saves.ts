import { watch } from 'chokidar'
import { readLearnerFile } from '../../workspace/learner-file.ts'

/** Many editors empty a file, or move it away, just before they write it. */
const SETTLE_MS = 25
const POLL_MS = 300

/**
 * Calls `onSave` when the file's text changes, and returns a function that stops watching.
 * File events make it quick. Polling makes it certain: on WSL mounts, in containers and past
 * the inotify limit, events never come.
 */
export function watchSaves(path: string, onSave: () => void): () => Promise<void> {
  const read = (): string | undefined => readLearnerFile(path).source
  let known = read()
  let settling: NodeJS.Timeout | undefined

  function look(): void {
    if (settling || read() === known) return
    settling = setTimeout(() => {
      settling = undefined
      const text = read()
      if (text === known) return
      known = text
      onSave()
    }, SETTLE_MS)
  }

  const poll = setInterval(look, POLL_MS)
  const events = watch(path, { ignoreInitial: true })
    .on('all', look)
    .on('error', () => void events.close())

  return () => {
    clearInterval(poll)
    clearTimeout(settling)
    return events.close()
  }
}

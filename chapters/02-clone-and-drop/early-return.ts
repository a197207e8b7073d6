import { MyRc } from 'reinventing-rc'

export interface AudioFile {
  path: string
  /** Throws if the file is damaged. */
  readTags(): { format: string; seconds: number }
  close(): void
}

export type Open = (path: string) => AudioFile

/** How long the playable tracks among `paths` last. It leaves no file open. */
export function totalSeconds(open: Open, paths: string[]): number {
  let total = 0
  for (const path of paths) {
    using track = openTrack(open, path)
    if (!track) continue
    total += track.value.readTags().seconds
  }
  return total
}

/**
 * The track at `path`, or `undefined` if it cannot be played. The caller owns the
 * handle. A file that is not returned is closed.
 */
export function openTrack(open: Open, path: string): MyRc<AudioFile> | undefined {
  using file = openShared(open, path) // dropped on every way out, unless it is moved
  const { format, seconds } = file.value.readTags()
  if (format !== 'wave') return undefined
  if (seconds === 0) return undefined
  return file.move()
}

/** Opens a file that closes at its last drop. The caller owns the handle. */
function openShared(open: Open, path: string): MyRc<AudioFile> {
  return MyRc.new(open(path), (file) => file.close())
}

import { MyRc } from 'reinventing-rc'
import { agree, type Trial } from './scripts.ts'

interface AnyReader extends Disposable {
  next(): MyRc<number> | undefined
}

interface AnyFeed extends Disposable {
  push(frame: MyRc<number>): void
  subscribe(): AnyReader
}

// #region model
export function feedTrial(feed: AnyFeed): Trial {
  /** The model is `queue`: what each reader has yet to read. */
  const readers = new Map<string, { reader: AnyReader; queue: number[] }>()
  const living = new Set<number>()
  let pushed = 0
  let isOpen = true

  function push(): void {
    living.add(++pushed)
    feed.push(MyRc.new(pushed, (frame) => living.delete(frame)))
    for (const { queue } of readers.values()) queue.push(pushed)
  }

  function read(reader: AnyReader, queue: number[]): void {
    using frame = reader.next()
    agree('the frame read', frame?.value, queue.shift())
  }

  function compare(): void {
    const unread = new Set([...readers.values()].flatMap(({ queue }) => queue))
    agree('living frames', [...living].sort(), [...unread].sort())
  }
  // #endregion

  function calls(): Record<string, () => void> {
    const offered: Record<string, () => void> = {}
    for (const name of ['a', 'b', 'c']) {
      const it = readers.get(name)
      if (it) {
        offered[`${name}.next()`] = () => read(it.reader, it.queue)
        offered[`dispose of ${name}`] = () => {
          readers.delete(name)
          it.reader[Symbol.dispose]()
        }
      } else if (isOpen) {
        offered[`${name} = feed.subscribe()`] = () =>
          readers.set(name, { reader: feed.subscribe(), queue: [] })
      }
    }
    if (isOpen) {
      offered['push a frame'] = push
      offered['dispose of the feed'] = () => {
        isOpen = false
        feed[Symbol.dispose]()
      }
    }
    return offered
  }

  return { calls, compare }
}

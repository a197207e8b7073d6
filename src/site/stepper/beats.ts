import type { HeapEvent } from '../../heap/events.ts'
import { markOf } from './marks.ts'
import type { Moment } from './recording.ts'

/**
 * An event, and the part that it plays in cutting a statement into steps. All that a statement
 * builds is one step, since the order is of no interest. Each thing that it takes down is a step
 * of its own, since there the order is the lesson.
 */
export type Beat = Extract<Moment, { type: 'event' }> & {
  role: 'build' | 'move' | 'release' | 'alone' | 'write'
  /** For a handle that begins by being pointed at a new block: the address of the one it left. */
  left?: number
  /** For a handle that ends: the next event lowers its count, so an earlier one was not its own. */
  countFollows?: boolean
}

export function roleOf(event: HeapEvent, previous?: Moment, next?: Moment): Beat['role'] {
  switch (event.type) {
    case 'destroy':
    case 'move-out':
    case 'free':
    case 'trap':
      return 'alone'
    case 'change':
      return 'write'
    case 'note': {
      // A search is shown block by block, but a group dies all at once.
      const mark = markOf(event.text)
      return mark && mark.kind !== 'dead' ? 'alone' : 'build'
    }
    case 'count':
      return event.to < event.from ? 'release' : 'build'
    case 'handle-ended': {
      // An implementation may make the new handle before or after it consumes the old one.
      const [before, after] = [previous, next].map((moment) =>
        moment?.type === 'event' && moment.event.address === event.address
          ? moment.event
          : undefined,
      )
      const begins = (other?: HeapEvent): boolean =>
        other?.type === 'handle-began' && other.handle !== event.handle && other.kind === event.kind
      return begins(after) || (begins(before) && after?.type !== 'count') ? 'move' : 'release'
    }
    default:
      return 'build'
  }
}

/** Whether `beat` belongs in the same step as those that are waiting. */
export function joins(waiting: Beat[], { role, event, countFollows }: Beat): boolean {
  if (role === 'write') return true
  const isNote = event.type === 'note'
  if (isNote !== (waiting[0]?.event.type === 'note')) return false
  // A value that is written late is news, and so is the time without one.
  if (event.type === 'initialise') return false
  // A handle that leaves a block takes its unit with it, and arrow and count should agree.
  const left = waiting.at(-1)?.left
  if (event.type === 'count' && event.count === 'strong' && event.address === left) return true
  if (role === 'build' || role === 'move') return !waiting.some(isRelease)

  const [only, ...others] = waiting.map((beat) => beat.event)
  if (!only || others.length > 0 || only.address !== event.address) return false
  // Giving up the implicit weak has no handle to show, so it shares a step with the free.
  if (event.type === 'free') return only.type === 'count' && only.count === 'weak'
  return role === 'release' && (isOneDrop(only, event) || (!countFollows && isOneDrop(event, only)))
}

export function isRelease({ role }: Beat): boolean {
  return role === 'release'
}

export function isOneDrop(end: HeapEvent, count: HeapEvent): boolean {
  return (
    end.type === 'handle-ended' &&
    count.type === 'count' &&
    count.address === end.address &&
    count.count === end.kind &&
    count.to < count.from
  )
}

import type { HeapEvent } from '../heap/events.ts'
import type { Moment } from './recording.ts'

/**
 * An event, and the part that it plays in cutting a statement into steps. All that a statement
 * builds is one step, since the order is of no interest. Each thing that it takes down is a step
 * of its own, since there the order is the lesson.
 */
export type Beat = Extract<Moment, { type: 'event' }> & {
  role: 'build' | 'move' | 'release' | 'alone' | 'write'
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
        other?.type === 'handle-began' && other.handle !== event.handle
      return begins(after) || (begins(before) && after?.type !== 'count') ? 'move' : 'release'
    }
    default:
      return 'build'
  }
}

/** Whether `beat` belongs in the same step as those that are waiting. */
export function joins(waiting: Beat[], { role, event }: Beat): boolean {
  if (role === 'write') return true
  if (role === 'build' || role === 'move') return !waiting.some(isRelease)

  const [only, ...others] = waiting.map((beat) => beat.event)
  if (!only || others.length > 0 || only.address !== event.address) return false
  // Giving up the implicit weak has no handle to show, so it shares a step with the free.
  if (event.type === 'free') return only.type === 'count' && only.count === 'weak'
  return role === 'release' && (isOneDrop(only, event) || isOneDrop(event, only))
}

export function isRelease({ role }: Beat): boolean {
  return role === 'release'
}

function isOneDrop(end: HeapEvent, count: HeapEvent): boolean {
  return (
    end.type === 'handle-ended' &&
    count.type === 'count' &&
    count.count === end.kind &&
    count.to < count.from
  )
}

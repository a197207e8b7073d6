import { blockKey } from './heap-model.ts'
import { type Moment, pointersIn, type Recording } from './recording.ts'

/**
 * An implementation may keep a pointer where ours keeps a block. One that is made along with its
 * block, and that the program never holds, is no raw pointer of the program's and is not drawn.
 */
export function withoutInnerPointers(recording: Recording): Recording {
  const pointers = pointersIn(recording)
  const inner = new Map<number, Moment>()
  /** The blocks that no statement of the program's has seen yet. */
  const fresh = new Set<string>()

  for (const moment of recording.moments) {
    if ('names' in moment) {
      fresh.clear()
      for (const { handle } of moment.names) inner.delete(handle)
    }
    if (moment.type !== 'event' || !moment.site?.inImplementation) continue
    const { event } = moment
    const key = blockKey(moment.heap, event.address ?? 0)
    if (event.type === 'allocate') fresh.add(key)
    else if (event.type === 'handle-began' && fresh.has(key) && pointers.has(event.handle)) {
      inner.set(event.handle, moment)
      fresh.delete(key)
    }
  }
  const hidden = new Set(inner.values())
  return { ...recording, moments: recording.moments.filter((moment) => !hidden.has(moment)) }
}

import * as library from '@isograph/reference-counted-pointer'
import { namesIn, type Subject } from './subject.ts'

const { createReferenceCountedPointer: createPointer } = library

/** A pointer, and the function that drops it. */
type Pair = [library.ReferenceCountedPointer<unknown>, () => void]

export default {
  // Its cleanup function is given no argument, so only a closure can bring it the value.
  create: (value, destroy) => createPointer([value, () => destroy(value)]),
  clone: (pair) => pair[0].cloneIfNotDisposed()!,
  drop: (pair) => pair[1](),
  read: (pair) => pair[0].getItemIfNotDisposed(),
  closeAsync: (close) => createPointer([null, close])[1](),
  names: () => namesIn(library, Object.getPrototypeOf(createPointer([null, () => {}])[0])),
} satisfies Subject<Pair>

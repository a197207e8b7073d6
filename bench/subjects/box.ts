import * as library from '@hazae41/box'
import { namesIn, type Subject } from './subject.ts'

const { Clone } = library

export default {
  create: (value, destroy) => Clone.with(value, destroy),
  clone: (counter) => counter.clone(),
  drop: (counter) => counter[Symbol.dispose](),
  read: (counter) => counter.get(),
  closeAsync: (close) => Clone.with(null, close)[Symbol.asyncDispose](),
  names: () => namesIn(library, Clone, Clone.prototype),
} satisfies Subject<library.Clone<unknown>>

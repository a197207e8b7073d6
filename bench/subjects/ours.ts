import * as library from 'reinventing-rc'
import { MyRc, type MyWeak } from 'reinventing-rc'
import { namesIn, type Subject } from './subject.ts'

export default {
  create: (value, destroy) => MyRc.new(value, destroy),
  clone: (rc) => rc.clone(),
  drop: (rc) => rc.drop(),
  scoped(rc) {
    using clone = rc.clone()
    return clone.value
  },
  read: (rc) => rc.value,
  closeAsync: (close) => MyRc.new({ [Symbol.asyncDispose]: close }).dropAsync(),
  weak: { downgrade: (rc) => MyRc.downgrade(rc), upgrade: (weak) => weak.upgrade()! },
  names: () => namesIn(library, MyRc, MyRc.prototype),
} satisfies Subject<MyRc<unknown>, MyWeak<unknown>>

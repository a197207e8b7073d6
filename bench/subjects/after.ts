import { MyRc } from '../../chapters/10-cost/my-rc.ts'
import { namesIn, type Subject } from './subject.ts'

export default {
  create: (value, destroy) => MyRc.new(value, destroy),
  clone: (rc) => rc.clone(),
  drop: (rc) => rc.drop(),
  read: (rc) => rc.value,
  closeAsync: (close) => MyRc.new(null, () => void close()).drop(),
  names: () => namesIn(MyRc, MyRc.prototype),
} satisfies Subject<MyRc<unknown>>

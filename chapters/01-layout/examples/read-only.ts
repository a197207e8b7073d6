import { checkedHeap } from 'reinventing-rc/heap'
import { MyRc } from '../my-rc.ts'

using heap = checkedHeap()

const settings = MyRc.new({ font: { size: 12 } })
// @ts-expect-error 2540
settings.value.font.size = 14
console.log(settings.value.font.size)

import { checkedHeap } from 'reinventing-rc/heap'
import { MyRc } from '../my-rc.ts'

using _heap = checkedHeap({ sourceLines: false })
const log: string[] = []

function chain(link: number): MyRc<number> {
  const next = link < 130 ? chain(link + 1) : undefined
  return MyRc.new(link, () => {
    log.push(`begin ${link}`)
    next?.drop()
    log.push(`end ${link}`)
  })
}

chain(1).drop()
console.log(log.slice(126, 130).join(', '))
console.log(log.slice(-6).join(', '))

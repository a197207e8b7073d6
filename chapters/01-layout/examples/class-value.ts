import { checkedHeap } from 'reinventing-rc/heap'
import { MyRc } from '../my-rc.ts'

using heap = checkedHeap()

class Socket {
  send(text: string): void {
    console.log(`sent ${text}`)
  }
}

const socket = MyRc.new(new Socket())
socket.value.send('hello')

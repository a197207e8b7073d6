import { MyRc } from 'reinventing-rc'
import { type Driver, Pool } from '../lease-pool.ts'

let open = 0
const driver: Driver<object> = {
  open: () => ({ id: ++open }),
  // It finds that the server is shutting down.
  reset: () => pool[Symbol.dispose](),
  close: () => (open -= 1),
}
const pool = new Pool(MyRc.new(driver), 1)

pool.acquire()?.[Symbol.dispose]()
console.log('connections left open:', open)

import { MyRc, type MyWeak } from 'reinventing-rc'
import { connect } from '../connection.ts'

let entry: MyWeak<AsyncDisposable> | undefined

async function get(): Promise<MyRc<AsyncDisposable>> {
  const found = entry?.upgrade()
  if (found) return found

  const made = MyRc.new(await connect('orders'))
  entry?.drop()
  entry = MyRc.downgrade(made)
  return made
}

for (const handle of await Promise.all([get(), get()])) await handle.dropAsync()
entry?.drop()

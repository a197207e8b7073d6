import { dropFields } from 'reinventing-rc'
import { MyRc } from '../my-rc.ts'

function close(name: string): void {
  console.log(`closing ${name}`)
  if (name !== 'b.log') throw new Error(`cannot flush ${name}`)
}

const files = ['a.log', 'b.log', 'c.log'].map((name) => MyRc.new(name, close))
try {
  MyRc.new(files, dropFields).drop()
} catch (thrown) {
  const { name, error, suppressed } = thrown as SuppressedError
  console.log(name, { error: error.message, suppressed: suppressed.message })
}

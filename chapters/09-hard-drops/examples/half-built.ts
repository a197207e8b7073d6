import { dropFields } from 'reinventing-rc'
import { MyRc } from '../my-rc.ts'

function open(name: string): MyRc<string> {
  if (name === 'errors.log') throw new Error(`cannot open ${name}`)
  return MyRc.new(name, () => console.log(`closed ${name}`))
}

try {
  using out = open('app.log')
  using errors = open('errors.log')
  MyRc.new({ out: out.move(), errors: errors.move() }, dropFields).drop()
} catch (error) {
  console.log(String(error))
}

// @leaks
import { MyRc } from '../my-rc.ts'

function serve(): void {
  const log = MyRc.new('app.log', (name) => console.log(`close ${name}`))
  console.log(`write to ${log.value}`)
}

serve()
console.log('served')

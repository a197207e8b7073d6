import { dropFields } from 'reinventing-rc'
import { MyRc, type MyWeak } from '../my-rc.ts'

type Form = { button: MyRc<Button> }
type Button = { form: MyWeak<Form> }

const form = MyRc.newCyclic<Form>((weak) => {
  const button = MyRc.new({ form: weak.clone() }, dropFields)
  using early = weak.upgrade()
  console.log('in the builder:', early?.value)
  return { button }
}, dropFields)

form.drop()

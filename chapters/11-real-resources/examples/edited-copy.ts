import { MyRc } from 'reinventing-rc'
import { Interner } from '../interner.ts'

using styles = new Interner(
  (font: string) => ({ font, bold: false }),
  () => {},
)
using body = styles.intern('serif')
{
  using heading = styles.intern('serif')
  using guard = MyRc.makeMut(heading, (style) => ({ ...style }))
  guard.value.bold = true
}
using footnote = styles.intern('serif')
console.log(MyRc.ptrEq(body, footnote) ? 'one serif' : 'two serifs')

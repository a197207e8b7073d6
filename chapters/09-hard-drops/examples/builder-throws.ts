import { MyRc, MyWeak } from '../my-rc.ts'

let kept = MyWeak.new<string>()
try {
  MyRc.newCyclic<string>((weak) => {
    kept.drop()
    kept = weak.clone()
    throw new Error('no such file')
  }, console.log)
} catch (error) {
  console.log(String(error))
}
console.log(kept.upgrade())
kept.drop()

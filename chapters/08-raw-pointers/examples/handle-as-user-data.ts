// @throws already dropped
// @leaks
import { MyRc } from '../../07-cycles/my-rc.ts'
import { playInStereo } from './mixer.ts'

using sound = MyRc.new('bell.wav')

playInStereo(sound, {
  retain: (rc) => rc.clone(),
  play: (rc) => console.log(`playing ${rc.value}`),
  release: (rc) => rc.drop(),
})

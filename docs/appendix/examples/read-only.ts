import { MyRc } from 'reinventing-rc'

using settings = MyRc.new({ volume: 3 })
// @ts-expect-error 2540
settings.value.volume = 11

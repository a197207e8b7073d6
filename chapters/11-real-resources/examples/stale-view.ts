import { PAGE, toyModule } from '../toy-module.ts'
import { copyIn } from '../wasm-bytes.ts'

const wasm = toyModule()
using icon = copyIn(wasm, Uint8Array.of(1, 2, 3))
const kept = icon.value.view()

using _photo = copyIn(wasm, new Uint8Array(PAGE))
console.log('kept: ', kept.length, kept[0])
const fresh = icon.value.view()
console.log('fresh:', fresh.length, fresh[0])

import { PAGE, toyModule } from '../toy-module.ts'
import { copyIn } from '../wasm-bytes.ts'

const wasm = toyModule()
const pixels = new Uint8Array(60_000)

for (let i = 0; i < 100; i++) {
  using frame = copyIn(wasm, pixels)
  using _preview = frame.clone()
}
console.log('pages:', wasm.memory.buffer.byteLength / PAGE)

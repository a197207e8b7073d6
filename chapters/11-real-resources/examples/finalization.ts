import { PAGE, toyModule } from '../toy-module.ts'

const wasm = toyModule()
const registry = new FinalizationRegistry<number>((address) => wasm.free(address))

for (let i = 0; i < 100; i++) {
  const frame = { address: wasm.malloc(60_000) }
  registry.register(frame, frame.address)
}
console.log('pages:', wasm.memory.buffer.byteLength / PAGE)

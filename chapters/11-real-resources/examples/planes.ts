import type { MyRc } from 'reinventing-rc'
import { toyModule } from '../toy-module.ts'
import { copyIn, type WasmBytes } from '../wasm-bytes.ts'

// One page, which has room for two planes.
const wasm = toyModule(1)
const plane = new Uint8Array(30_000)

function loadFrame(planes: Uint8Array[]): Disposable & { planes: MyRc<WasmBytes>[] } {
  using stack = new DisposableStack()
  const handles = planes.map((bytes) => stack.use(copyIn(wasm, bytes)))
  const owned = stack.move()
  return { planes: handles, [Symbol.dispose]: () => owned.dispose() }
}

try {
  loadFrame([plane, plane, plane])
} catch (error) {
  console.log(String(error))
}

using frame = loadFrame([plane, plane])
console.log('planes loaded:', frame.planes.length)

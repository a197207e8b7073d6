import { MyRc } from 'reinventing-rc'

/** What a WebAssembly module compiled from C exports for managing its memory. */
export interface WasmExports {
  memory: WebAssembly.Memory
  /** The address of `length` unused bytes, or 0 if there is no room. */
  malloc(length: number): number
  free(address: number): void
}

/** Some bytes in a module's memory. */
export interface WasmBytes {
  address: number
  /**
   * A view for use at once. The next `malloc` may grow the memory, which
   * empties older views.
   */
  view(): Uint8Array
}

/**
 * Copies `bytes`, which must lie outside the module's memory, into it. The last
 * drop frees them.
 */
export function copyIn(wasm: WasmExports, bytes: Uint8Array): MyRc<WasmBytes> {
  const { length } = bytes
  if (bytes.buffer === wasm.memory.buffer) {
    throw new TypeError(
      "These bytes are in the module's memory, which may grow. Pass a slice().",
    )
  }
  // WebAssembly hands us its 32-bit addresses as signed numbers.
  const address = wasm.malloc(length) >>> 0
  if (address === 0) throw new RangeError(`The module has no room for ${length} bytes.`)

  const view = (): Uint8Array => new Uint8Array(wasm.memory.buffer, address, length)
  view().set(bytes)
  return MyRc.new({ address, view }, () => wasm.free(address))
}

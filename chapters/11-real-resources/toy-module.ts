import type { WasmExports } from './wasm-bytes.ts'

/** WebAssembly memory grows by pages of this many bytes. */
export const PAGE = 65_536
const ALIGNMENT = 8

/**
 * A real `WebAssembly.Memory`, with a small allocator in place of a compiled module's. It reuses
 * freed bytes only for a request of the same size.
 */
export function toyModule(maximumPages = 1024): WasmExports {
  const memory = new WebAssembly.Memory({ initial: 1, maximum: maximumPages })
  const sizeInUse = new Map<number, number>()
  const freedBySize = new Map<number, number[]>()
  // Address 0 means failure, so it is never given out.
  let end = ALIGNMENT

  function extend(size: number): number {
    const pages = Math.ceil((end + size) / PAGE)
    if (pages > maximumPages) return 0
    const missing = pages - memory.buffer.byteLength / PAGE
    if (missing > 0) memory.grow(missing)
    end += size
    return end - size
  }

  return {
    memory,
    malloc(length) {
      const size = Math.ceil(Math.max(length, 1) / ALIGNMENT) * ALIGNMENT
      const address = freedBySize.get(size)?.pop() ?? extend(size)
      if (address !== 0) sizeInUse.set(address, size)
      return address
    },
    free(address) {
      const size = sizeInUse.get(address)
      if (size === undefined)
        throw new Error(`Address ${address} is not in use. Freed twice?`)
      sizeInUse.delete(address)
      const freed = freedBySize.get(size) ?? []
      freed.push(address)
      freedBySize.set(size, freed)
    },
  }
}

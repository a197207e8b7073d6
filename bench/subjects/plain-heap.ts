// What the snapshots get in place of `reinventing-rc/heap` when they are measured: the primitives
// that the jobs reach, on ordinary objects. The checked heap's own work would drown theirs.
interface Block<T> {
  strong: number
  weak: number
  value: T | undefined
  hasValue: boolean
  destroy: ((value: T) => void) | undefined
}

export function allocate<T>(value: T, destroy?: (value: T) => void): Block<T> {
  return { strong: 0, weak: 0, value, hasValue: true, destroy }
}

export function dropInPlace<T>(block: Block<T>): void {
  const value = block.value as T & Partial<Disposable>
  block.value = undefined
  block.hasValue = false
  if (block.destroy) block.destroy(value)
  else value?.[Symbol.dispose]?.()
}

export function free(): void {}
export function handleBegan(): void {}
export function handleEnded(): void {}

// No job reaches these, but a snapshot must be able to import them.
export {
  allocateUninit,
  blockAt,
  HEADER_SIZE,
  initialise,
  moveOut,
  pointerInto,
} from 'reinventing-rc/heap'

// What a block and its first handle add to the engine's heap. All the blocks share one value.
import { loadSubject } from '../subjects/subject.ts'

const { create, drop, slow } = await loadSubject(process.argv[2])
const BLOCKS = slow ? 20_000 : 200_000

const resource = {}
const handles: unknown[] = Array.from({ length: BLOCKS }, () => resource)

function destroy(): void {}

function bytesInUse(): number {
  globalThis.gc!()
  return process.memoryUsage().heapUsed
}

// The engine settles on the size of a class's objects only after it has made a few.
for (let i = 0; i < 2000; i++) drop(create(resource, destroy))

const before = bytesInUse()
for (let i = 0; i < BLOCKS; i++) handles[i] = create(resource, destroy)
const bytes = Math.round((bytesInUse() - before) / BLOCKS)
for (const handle of handles) drop(handle)
console.log(JSON.stringify({ bytes }))

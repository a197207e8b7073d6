// The only file of the stepper that needs Node. The rest runs in a browser as it is.
import { bookPath, readText, within } from '../../catalogue/files.ts'
import { withoutMarkers } from '../book/markers.ts'
import { portable, recordingConsole } from '../book/output.ts'
import { checkedRun, runExample } from '../book/run-example.ts'
import type { CheckedHeap } from '../../heap/index.ts'
import { packageRoot } from '../../catalogue/package-root.ts'
import { type ByteBlock, bytesOf } from './bytes.ts'
import { drawTrace } from './draw.ts'
import { instrument } from './instrument.ts'
import { probeFor } from './probe.ts'
import { Recorder } from './recorder.ts'
import type { Trace } from './trace.ts'

/** Runs an example and lays out each step of it. Throws unless it ends as its markers say. */
export async function traceExample(file: string, root = packageRoot): Promise<Trace> {
  // A trace draws a trap or a leak as readily as anything else, intended or not.
  const plain = await checkedRun(file, root)
  return within(bookPath(file, root), async () => {
    const recorder = new Recorder()
    const { error } = await runExample(file, {
      root,
      transform: instrument,
      globals: { ...probeFor(recorder), console: consoleOf(recorder, root) },
      onHeap: (heap) => recorder.watch(heap),
      onEvent: (event, heap) => recorder.event(event, heap),
    })
    if (error !== plain.error) {
      throw new Error(`it ends differently under the stepper, with ${error ?? 'no error'}`)
    }

    const recording = recorder.finish(error)
    // As in the example's output, the leaks of a program that an error cut short are left out.
    if (error && !plain.leakReport) recording.leaks = []
    const trace = drawTrace(recording, withoutMarkers(readText(file, root)))
    if (trace.parts.length === 0) throw new Error('it makes no block or handle to draw.')
    return trace
  })
}

/** The bytes of each block that is alive when the example ends. */
export async function traceBytes(file: string, root = packageRoot): Promise<ByteBlock[]> {
  await checkedRun(file, root)
  const heaps: CheckedHeap[] = []
  await runExample(file, { root, onHeap: (heap) => heaps.push(heap) })
  const blocks = heaps.flatMap((heap) => heap.blocks())
  if (blocks.length === 0) {
    throw new Error(`${bookPath(file, root)}: no block is alive at its end, so there are no bytes.`)
  }
  return blocks.map(bytesOf)
}

/** Formats as every example's console does, and hands on the text of each call as it is made. */
function consoleOf(recorder: Recorder, root: string): Console {
  const { console, text } = recordingConsole()
  return new Proxy(console, {
    get:
      (target, method) =>
      (...values: unknown[]): void => {
        const { length } = text()
        Reflect.apply(Reflect.get(target, method), target, values)
        if (text().length > length) recorder.print(portable(text().slice(length), root))
      },
  })
}

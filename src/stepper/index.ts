import type { Trace } from './trace.ts'

export type { Trace }
export type ByteBlock = { address: string }

export async function traceExample(_file: string): Promise<Trace> {
  return { width: 0, height: 0, columns: 0, parts: [], steps: [], output: [] }
}

export async function traceBytes(_file: string): Promise<ByteBlock[]> {
  return []
}

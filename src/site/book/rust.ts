import { posix } from 'node:path'
import { packageRoot } from '../../catalogue/package-root.ts'
import { bookPath, exists, readText } from '../../catalogue/files.ts'

export interface RustProgram {
  /** `weak.rs` */
  name: string
  /** Without its marker line. */
  source: string
  /** The code of the error that rustc must refuse it with, such as `E0382`. */
  compileFail?: string
}

export interface RustExample extends RustProgram {
  /** What the program printed when it was recorded, or rustc's refusal. */
  output: string
}

/** A Rust program and its recording, so that building the book needs no Rust. */
export function rustExample(file: string, root = packageRoot): RustExample {
  const program = rustProgram(file, root)
  if (!exists(recordingOf(file), root)) {
    const path = bookPath(file, root)
    throw new Error(`${path} has no recorded output. Run: npm run record:rust -- ${path}`)
  }
  return { ...program, output: readText(recordingOf(file), root).trimEnd() }
}

export function rustProgram(file: string, root = packageRoot): RustProgram {
  const path = bookPath(file, root)
  if (!path.endsWith('.rs')) throw new Error(`${path} is not a .rs file.`)
  const name = posix.basename(path)
  const text = readText(file, root)
  const marker = /^\/\/ @compile-fail (E\d{4})\n+/.exec(text)
  const source = text.slice(marker?.[0].length)
  if (source.includes('// @compile-fail')) {
    throw new Error(`${path}: the marker goes on line 1 with a code: // @compile-fail E0382`)
  }
  return { name, source, compileFail: marker?.[1] }
}

export function recordingOf(file: string): string {
  return file.replace(/\.rs$/, '.out')
}

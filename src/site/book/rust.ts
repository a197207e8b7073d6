import { posix } from 'node:path'
import { packageRoot } from '../../catalogue/package-root.ts'
import { bookPath, exists, readText } from '../../catalogue/files.ts'
import { applyEdit, type Edit } from './edit.ts'
import type { RustTool } from './rust-tools.ts'

export interface RustProgram {
  /** `weak.rs` */
  name: string
  /** Without its marker line. */
  source: string
  /** The code of the error that rustc must refuse it with, such as `E0382`. */
  compileFail?: string
  /** Whether it runs under valgrind. */
  valgrind?: true
  /** The text of each file that it names with `mod`, by file name. */
  modules?: Record<string, string>
}

export interface RustExample extends RustProgram {
  /** What the program printed when it was recorded, or rustc's refusal. */
  output: string
}

export function isRust(file: string): boolean {
  return file.endsWith('.rs')
}

/** A Rust program and its recording, so that building the book needs no Rust. */
export function rustExample(file: string, root = packageRoot, edit?: Edit): RustExample {
  const program = rustProgram(file, root, edit)
  const recording = recordingOf(file, edit)
  if (!exists(recording, root)) {
    const path = bookPath(file, root)
    const what = edit ? `${path} with "${edit.id}"` : path
    throw new Error(`${what} has no recorded output. Run: npm run record:rust -- ${path}`)
  }
  return { ...program, output: readText(recording, root).trimEnd() }
}

/** `mod x;` means `x.rs` in the chapter's folder, one above the program's. `edit` changes such a file. */
export function rustProgram(file: string, root = packageRoot, edit?: Edit): RustProgram {
  const path = bookPath(file, root)
  if (!isRust(path)) throw new Error(`${path} is not a .rs file.`)
  const text = readText(file, root)
  const marker = /^\/\/ @(?:compile-fail (E\d{4})|(valgrind))\n+/.exec(text)
  const source = text.slice(marker?.[0].length)
  if (/\/\/ @(compile-fail|valgrind)/.test(source)) {
    throw new Error(
      `${path}: the marker goes on line 1 with a code, as in // @compile-fail E0382, or is // @valgrind`,
    )
  }

  const files = Array.from(source.matchAll(/^mod (\w+);/gm), ([, module]) =>
    posix.join(path, `../../${module}.rs`),
  )
  if (edit && !files.includes(edit.file ?? '')) {
    throw new Error(`${path} does not use ${edit.file}, which "${edit.id}" edits.`)
  }
  const modules = files.map((module): [string, string] => {
    const right = readText(module, root)
    return [posix.basename(module), edit?.file === module ? applyEdit(right, edit) : right]
  })
  return {
    name: posix.basename(path),
    source,
    compileFail: marker?.[1],
    valgrind: marker?.[2] ? true : undefined,
    modules: modules.length > 0 ? Object.fromEntries(modules) : undefined,
  }
}

export function recordingOf(file: string, edit?: Edit): string {
  return file.replace(/\.rs$/, edit ? `.${edit.id}.out` : '.out')
}

export function toolsFor({ valgrind }: RustProgram): RustTool[] {
  return valgrind ? ['rustc', 'valgrind'] : ['rustc']
}

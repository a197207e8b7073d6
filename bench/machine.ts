import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { arch, availableParallelism, cpus, type } from 'node:os'
import { join } from 'node:path'
import { hasRustc } from '../src/book/rustc.ts'
import { packageRoot } from '../src/workshop/package-root.ts'

const packages = ['@isograph/reference-counted-pointer', '@hazae41/box', 'effect', 'mitata']

export function describeMachine(): Record<string, string> {
  return {
    Processor: `${cpus()[0]?.model.trim() ?? 'unknown'}, ${availableParallelism()} cores`,
    System: `${type()} ${arch()}`,
    Node: `${process.versions.node} (V8 ${process.versions.v8})`,
    ...(hasRustc() && { Rust: execFileSync('rustc', ['--version'], { encoding: 'utf8' }).trim() }),
    ...Object.fromEntries(packages.map((name) => [name, versionOf(name)])),
  }
}

function versionOf(name: string): string {
  const manifest = readFileSync(join(packageRoot, 'node_modules', name, 'package.json'), 'utf8')
  return (JSON.parse(manifest) as { version: string }).version
}

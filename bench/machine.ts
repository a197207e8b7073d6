import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { arch, availableParallelism, cpus, type } from 'node:os'
import { join } from 'node:path'
import { hasRustc } from '../src/site/book/rustc.ts'
import { packageRoot } from '../src/catalogue/package-root.ts'
import { locateChromium } from '../scripts/site/chromium.ts'

const packages = ['@isograph/reference-counted-pointer', '@hazae41/box', 'effect', 'mitata']

export function describeMachine(): Record<string, string> {
  const browser = locateChromium()
  return {
    Processor: `${cpus()[0]?.model.trim() ?? 'unknown'}, ${availableParallelism()} cores`,
    System: `${type()} ${arch()}`,
    Node: `${process.versions.node} (V8 ${process.versions.v8})`,
    ...(hasRustc() && { Rust: reportedVersion('rustc') }),
    ...(browser && { Browser: reportedVersion(browser).replace(/ built on .*/, '') }),
    ...Object.fromEntries(packages.map((name) => [name, versionOf(name)])),
  }
}

function reportedVersion(program: string): string {
  return execFileSync(program, ['--version'], { encoding: 'utf8', stdio: 'pipe' }).trim()
}

function versionOf(name: string): string {
  const manifest = readFileSync(join(packageRoot, 'node_modules', name, 'package.json'), 'utf8')
  return (JSON.parse(manifest) as { version: string }).version
}

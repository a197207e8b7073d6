// Holds the Rust-to-TypeScript appendix against the docs of the installed Rust.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'node-html-parser'
import { describe, expect, test } from 'vitest'
import { readText } from '../../src/catalogue/files.ts'

const sysroot = spawnSync('rustc', ['--print', 'sysroot'], { encoding: 'utf8' }).stdout?.trim()
const docs = sysroot && join(sysroot, 'share/doc/rust/html/std/rc')
const hasDocs = Boolean(docs) && existsSync(docs)
if (!hasDocs) {
  if (process.env.CI) throw new Error("CI needs Rust's docs. Run: rustup component add rust-docs")
  process.stderr.write("\nSKIPPED: Rust's docs are not installed, so no item is looked up.\n\n")
}

const sections = readText('docs/appendix/rust-to-typescript.md').split(/^## /m)

/** The names in the first column of the tables under a heading. */
function listedUnder(heading) {
  const section = sections.find((text) => text.startsWith(`${heading}\n`))
  const cells = section.match(/^\|[^|]+/gm).join(' ')
  return cells.match(/`[^`]+`/g).map((code) => /\w+/.exec(code.replace(/\w+::/, ''))[0])
}

/** Only a stable item has a version beside it. */
const stableIn = (page, selector) =>
  parse(readFileSync(join(docs, page), 'utf8'))
    .querySelectorAll(selector)
    .filter((item) => item.querySelector('.since'))

test.skipIf(!hasDocs).each(['Cell', 'RefCell', 'Ref', 'RefMut'])(
  'every stable method of std::cell::%s has a row',
  (type) => {
    const methods = stableIn(
      `../cell/struct.${type}.html`,
      '#implementations-list section.method',
    ).map((method) => `\`${type}::${method.querySelector('a.fn').text}\``)
    const section = sections.find((text) => text.startsWith('Methods of the cells\n'))
    expect(methods.length).toBeGreaterThan(2)
    expect(methods.filter((name) => !section.includes(name))).toEqual([])
  },
)

describe.skipIf(!hasDocs).each(['Rc', 'Weak'])('std::rc::%s', (type) => {
  const stable = (selector) => stableIn(`struct.${type}.html`, selector)

  test('every stable method has a row', () => {
    const methods = stable('#implementations-list section.method').map(
      (method) => method.querySelector('a.fn').text,
    )
    const listed = listedUnder(`Methods of \`${type}\``)
    expect(methods).toContain('strong_count')
    expect(methods.filter((name) => !listed.includes(name))).toEqual([])
  })

  test('every stable trait has a row', () => {
    const traits = stable('#trait-implementations-list section.impl').map(
      ({ id }) => /^impl-(\w+)/.exec(id)[1],
    )
    const listed = listedUnder('Traits')
    expect(traits).toContain('Drop')
    expect(traits.filter((name) => !listed.includes(name))).toEqual([])
  })
})

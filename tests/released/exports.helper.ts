// What version 0.1.0 exported from each entry point. The list is never written again.
import released from './exports-0.1.0.json'

/** A program that compiles and runs only if the package `name` still exports all of it. */
export function usingEveryExport(name: string): string {
  const parts = Object.entries(released).map(([subpath, { values, types }], index) => {
    const from = `'${name}${subpath.slice(1)}'`
    return `
      import { ${values} } from ${from}
      import type { ${types.map((type) => `${type} as ${type}${index}`)} } from ${from}
      for (const [key, value] of Object.entries({ ${values} })) {
        if (value === undefined) throw new Error(key + ' is gone')
      }`
  })
  return parts.join('\n')
}

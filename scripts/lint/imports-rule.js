// Holds imports to the layers, and refuses circles. The usual plugins let a circle of type imports
// pass, and to someone reading the code that is as much of a knot as any other.
import { existsSync, readFileSync } from 'node:fs'
import { join, posix, relative, sep } from 'node:path'
import ts from 'typescript'
import { layerFault, mayCircle } from './layers.js'

/** The project's file behind a specifier, or undefined for a package. */
function targetOf(specifier, file) {
  const own = /^reinventing-rc(?:\/(\w+))?$/.exec(specifier)
  if (own) return `src/${own[1] ?? 'my-rc'}/index.ts`
  return specifier.startsWith('.') ? posix.join(posix.dirname(file), specifier) : undefined
}

/** A file's imports are read once for each text, so an editor's lint stays true after a save. */
const specifiersByText = new Map()

function importsOf(file, root) {
  const path = join(root, file)
  if (!/\.(ts|js|vue)$/.test(file) || !existsSync(path)) return []
  const text = readFileSync(path, 'utf8')
  if (!specifiersByText.has(text)) {
    specifiersByText.set(text, ts.preProcessFile(text).importedFiles)
  }
  return specifiersByText.get(text).flatMap(({ fileName }) => targetOf(fileName, file) ?? [])
}

/** The files from `file` to `goal`, if its imports lead there. `seen` are known not to. */
function routeTo(goal, file, root, seen) {
  if (file === goal) return [file]
  if (seen.has(file)) return undefined
  seen.add(file)
  for (const next of importsOf(file, root)) {
    const route = !mayCircle(file, next) && routeTo(goal, next, root, seen)
    if (route) return [file, ...route]
  }
  return undefined
}

export const importsRule = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const file = relative(context.cwd, context.filename).split(sep).join('/')
    const seen = new Set()

    function check({ source }) {
      const target = typeof source?.value === 'string' && targetOf(source.value, file)
      if (!target || mayCircle(file, target)) return
      const route = routeTo(file, target, context.cwd, seen)
      const message =
        layerFault(file, target) ?? (route && `An import circle: ${[file, ...route].join(' → ')}`)
      if (message) context.report({ node: source, message })
    }
    return {
      'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration': check,
    }
  },
}

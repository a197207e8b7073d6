import { contentOf, isCell } from './cells.ts'
import type { ValuePicture } from './events.ts'
import { handleRecord } from './handles.ts'
import { fieldsOf, formatPrimitive, handlesIn, isOpaque } from './value-scan.ts'
import { watcher } from './watcher.ts'

/** A picture is taken at every allocation, so its cost must not grow with the value. */
const FIELDS_SCANNED = 64
const FIELDS_SHOWN = 6
const DEPTH_SHOWN = 2
const OPAQUE = '(opaque)'

export function pictureOf(value: unknown): ValuePicture {
  return {
    preview: preview(value, 0) ?? '',
    holds: handlesIn(value, FIELDS_SCANNED, new Set(), watcher?.fieldsOf).map(
      ({ path, record }) => ({
        path,
        handle: record.id,
      }),
    ),
  }
}

/** `undefined` for a handle, and for a collection of nothing else: those are drawn as arrows. */
function preview(value: unknown, depth: number): string | undefined {
  try {
    return isOpaque(value) ? OPAQUE : describe(value, depth)
  } catch {
    // A proxy may refuse even its name.
    return OPAQUE
  }
}

function describe(value: unknown, depth: number): string | undefined {
  if (typeof value === 'function') return value.name ? `${value.name}()` : '() => …'
  if (typeof value !== 'object' || value === null) return formatPrimitive(value)
  if (handleRecord(value)) return undefined
  if (isCell(value)) {
    const content = contentOf(value)
    // A cell may hold itself.
    return !isOpaque(content) && isCell(content) ? className(content) : preview(content, depth)
  }

  const name = className(value)
  if (ArrayBuffer.isView(value)) return `${name}(${value.byteLength} bytes)`
  const isList = Array.isArray(value) || value instanceof Set
  const prefix = name === 'Object' || name === 'Array' ? '' : `${name} `
  if (depth >= DEPTH_SHOWN) return isList ? '[…]' : prefix.trim() || '{…}'

  const parts: string[] = []
  const methods: string[] = []
  let scanned = 0
  for (const [step, field] of fieldsOf(value)) {
    if (++scanned > FIELDS_SCANNED || parts.length === FIELDS_SHOWN) {
      if (parts.length > 0) parts.push('…')
      break
    }
    if (typeof field === 'function' && !isList) {
      if (!step.startsWith('.Symbol(')) methods.push(`${step.replace(/^\./, '')}()`)
      continue
    }
    const text = preview(field, depth + 1)
    if (text === undefined) continue
    parts.push(isList ? text : `${step.replace(/^\.|^\[(.*)\]$/, '$1')}: ${text}`)
  }

  // A method is no part of the value's state, but it beats showing nothing.
  if (parts.length === 0 && depth === 0 && !prefix) parts.push(...methods.slice(0, 2))
  if (parts.length === 0 && scanned > 0 && depth > 0 && !prefix) return undefined
  if (isList) return `${prefix}[${parts.join(', ') || (scanned > 0 ? '…' : '')}]`
  if (parts.length > 0) return `${prefix}{ ${parts.join(', ')} }`
  return prefix.trim() || (scanned > 0 ? '{…}' : '{}')
}

function className(value: object): string {
  const prototype = Object.getPrototypeOf(value) as { constructor?: { name?: string } } | null
  return prototype?.constructor?.name || 'Object'
}

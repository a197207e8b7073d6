import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import fc from 'fast-check'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { checkedHeap, handleBegan } from '../../heap/index.ts'
import { dropFields, MyRc } from '../../my-rc/index.ts'
import { drawTrace } from './draw.ts'
import { CAPTION_HEIGHT, textWidth } from './metrics.ts'
import { recordingOfEvents } from './programs.helper.ts'

const index = fc.nat(5)
const graphs = fc.record({
  names: fc.array(fc.string({ unit: 'grapheme', maxLength: 30 }), { minLength: 1, maxLength: 6 }),
  links: fc.array(
    fc.record({
      from: fc.option(index),
      to: index,
      kind: fc.constantFrom('strong', 'weak', 'nothing'),
      field: fc.stringMatching(/^[a-z]{1,24}$/),
    }),
    { maxLength: 12 },
  ),
  drops: fc.uniqueArray(index),
})

/** From bare events. With six blocks at most, cycles, loops and parallel links are common. */
function traceOf({ names, links, drops }) {
  using heap = checkedHeap()
  const values = names.map((name) => ({ name }))
  const handles = values.map((value) => MyRc.new(value, dropFields))
  links.forEach(({ from, to, kind, field }, n) => {
    const target = handles[to % handles.length]
    const handle =
      kind === 'strong' ? target.clone() : kind === 'weak' ? MyRc.downgrade(target) : {}
    if (kind === 'nothing') handleBegan(handle, undefined, 'weak')
    if (from !== null) values[from % values.length][field + n] = handle
    heap.rescan()
  })
  for (const drop of drops) handles[drop]?.drop()
  return drawTrace(recordingOfEvents(heap.events, { leaks: heap.leaks() }))
}

const overlap = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height

/** Boxes that cover an arrow's way: a curve stays within its control points. */
function hullsOf(path) {
  let [x, y] = [0, 0]
  return [...path.matchAll(/([A-Za-z])([^A-Za-z]+)/g)].flatMap(([, command, text]) => {
    const n = text.trim().split(' ').map(Number)
    const given = { H: [n[0], y], h: [x + n[0], y], V: [x, n[0]] }[command] ?? n
    const [xs, ys] = [x, y].map((at, axis) => [at, ...given.filter((_, i) => i % 2 === axis)])
    ;[x, y] = given.slice(-2)
    const [left, top] = [Math.min(...xs), Math.min(...ys)]
    const hull = { x: left, y: top, width: Math.max(...xs) - left, height: Math.max(...ys) - top }
    return command === 'M' ? [] : [hull]
  })
}

function faultsOf(trace) {
  const faults = []
  const homes = new Map()
  for (const step of trace.steps) {
    const parts = step.parts.map((index) => trace.parts[index])
    const of = (wanted) => parts.filter(({ part, place }) => wanted.includes(place ?? part))
    const [blocks, fields, arrows] = [of(['block']), of(['field']), of(['arrow'])]
    const captioned = blocks.map((b) => ({
      ...b,
      y: b.y - CAPTION_HEIGHT,
      height: b.height + CAPTION_HEIGHT,
    }))
    const boxes = [...captioned, ...of(['variable', 'unnamed'])]
    const hulls = arrows.flatMap(({ id, path }) => hullsOf(path).map((hull) => ({ id, ...hull })))

    for (const group of [boxes, fields]) {
      for (const a of group) {
        if (group.some((b) => a !== b && overlap(a, b))) faults.push(`${a.id} overlaps`)
        if ((homes.get(a.id) ?? `${a.x},${a.y}`) !== `${a.x},${a.y}`) faults.push(`${a.id} moves`)
        homes.set(a.id, `${a.x},${a.y}`)
      }
    }
    for (const { id, x, y, width, height } of [...boxes, ...hulls]) {
      const inside = x >= 0 && y >= 0 && x + width <= trace.width && y + height <= trace.height
      if (!inside) faults.push(`${id} is cut off`)
    }
    for (const hull of hulls) {
      if (boxes.some((box) => overlap(hull, box))) faults.push(`${hull.id} crosses a box`)
    }
    const tips = new Set(arrows.map(({ end }) => `${end.x},${end.y}`))
    if (tips.size < arrows.length) faults.push('two arrows end at one point')
    for (const { id, preview, width } of blocks) {
      if (preview.some((line) => textWidth(line, 12) > width))
        faults.push(`${id}'s text is too wide`)
    }
  }
  return faults
}

test('in any small graph no box overlaps or moves, and no arrow crosses a box', () => {
  fc.assert(
    fc.property(graphs, (graph) => void expect(faultsOf(traceOf(graph))).toEqual([])),
    { seed: 2, numRuns: 80 },
  )
})

test('at every step, as many solid arrows reach a block as its strong count says', () => {
  const counted = (graph) => {
    const { steps, parts: all } = traceOf(graph)
    for (const parts of steps.map((step) => step.parts.map((index) => all[index]))) {
      const tips = parts.filter(({ kind }) => kind === 'strong').map(({ end }) => end.y)
      const blocks = parts.filter(({ part }) => part === 'block')
      const arriving = blocks.map((b) => tips.filter((y) => y > b.y && y < b.y + b.height).length)
      expect(arriving).toEqual(blocks.map(({ strong }) => Number(strong)))
    }
  }
  fc.assert(fc.property(graphs, counted), { seed: 3, numRuns: 40 })
})

test('bare events are cut into steps at the lines that called the heap', () => {
  using heap = checkedHeap()
  const a = MyRc.new(1)
  a.clone()
  const { file, line } = heap.events[0].caller
  const { steps, parts } = drawTrace(recordingOfEvents(heap.events, { file }))

  expect(steps.map(({ lines }) => lines[0] - line)).toEqual([0, 1])
  expect(parts.findLast(({ part }) => part === 'slot').remark).toBe(`from line ${line + 1}`)
})

test('only index.ts needs Node', () => {
  const here = import.meta.dirname
  const names = readdirSync(here).filter(
    (name) => !/^index\.ts$|\.(test|suite|helper|fixture)\.ts$/.test(name),
  )
  const files = new Set(names.map((name) => join(here, name)))
  const packages = new Set()
  for (const file of files) {
    for (const { fileName } of ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles) {
      if (fileName.startsWith('.')) files.add(join(dirname(file), fileName))
      else packages.add(fileName)
    }
  }
  expect([...packages]).toEqual(['typescript'])
})

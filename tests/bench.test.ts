import { expect, test } from 'vitest'
import { buildJobs, runJob } from '../bench/processes.ts'
import { views } from '../src/site/figures/views.ts'
import { readResults } from '../src/site/figures/results.ts'
import { bestOf } from '../bench/rounds.ts'
import { judge } from '../bench/sections/judge.ts'
import { peers } from '../bench/sections/peers.ts'
import { inlineFigure } from '../docs/.vitepress/directives/bench.ts'

const ns = (value) => ({ value, unit: 'ns' })
const figures = {
  'ours.cloneDrop': ns(12),
  'floor.cloneDrop': ns(10),
  'released.cloneDrop': ns(10),
  'isograph.cloneDrop': ns(24),
  'effect.cloneDrop': ns(1234),
  'ours.bytes': { value: 88, unit: 'bytes' },
  'download.compiler': { value: 1_034_000, unit: 'bytes' },
  'judge.scripts': { value: 3010, unit: 'count' },
}
const results = { version: 1, machine: {}, sections: { speed: { figures } } }

test.each([
  ['ratio ours.cloneDrop floor.cloneDrop', '1.2×'],
  ['ratio isograph.cloneDrop ours.cloneDrop', '2.0×'],
  ['figure effect.cloneDrop', '1.2\u00a0µs'],
  ['figure ours.bytes', '88\u00a0bytes'],
  ['figure download.compiler', '1.0\u00a0MB'],
  ['figure judge.scripts', '3,010'],
])('@{%s} reads %s', (words, text) => {
  expect(inlineFigure(words, results)).toBe(text)
})

test.each([
  ['figure ours.clone', /No figure is called ours\.clone\. These are: ours\.cloneDrop/],
  ['ratio ours.bytes ours.cloneDrop', /is in bytes, but .* is in ns/],
  ['ratio ours.bytes', /Write it as/],
])('@{%s} is refused', (words, message) => {
  expect(() => inlineFigure(words, results)).toThrow(message)
})

test('a target is judged in its own direction, and only if it was measured', () => {
  expect(views.targets(results)[0].rows.map((row) => row.slice(1))).toEqual([
    ['at most 1.1×', '1.20×', 'missed'],
    ['at least 1×', '2.00×', 'met'],
  ])
})

test.each([
  [120e9, '120 s', 'met'],
  [130e9, '130 s', 'missed'],
])('a build of %d ns is judged against its ceiling', (time, ...row) => {
  const sections = { build: { figures: { 'site.build': ns(time) } } }
  expect(views.targets({ ...results, sections })[0].rows).toEqual([
    ['Building the site', 'at most 120 s', ...row],
  ])
})

test('the saved counts are those of the recording of Rust', () => {
  expect(readResults().sections.judge, 'Run: npm run bench -- judge --save').toEqual(judge())
})

test('subjects take turns, and each keeps its best round', () => {
  const times = [5, 9, 3, 11, 4, 10]
  const measure = () => ({ x: times.shift() })
  expect(bestOf(3, 'ns', { a: measure, b: measure })).toEqual({ 'a.x': ns(3), 'b.x': ns(9) })
})

test.each(Object.keys(views))('the saved results fill the view %s', (name) => {
  expect(views[name](readResults())).not.toEqual([])
})

test('the jobs run on the built library, and the saved features are still true', () => {
  buildJobs()
  expect(peers()).toEqual(readResults().sections.peers)
  const cases = Object.keys(runJob('speed', 'ours'))
  expect(cases).toEqual(['newDrop', 'cloneDrop', 'upgradeDrop', 'value', 'cloneUsing'])
})

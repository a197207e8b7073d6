// Which stage the reader's file must have reached to run an example, found by running it on ours.
import { plainSolution } from '../../../src/catalogue/bodies.ts'
import { type Exercise, listExercises } from '../../../src/catalogue/catalogue.ts'
import { readText } from '../../../src/catalogue/files.ts'
import { OWN_FILE } from '../../../src/runner/workspace/layout.ts'
import { type Run, runExample } from '../../../src/site/book/run-example.ts'
import type { Example } from '../../../src/site/browser/playground/address.ts'
import {
  type Implementation,
  implementationOf,
  namesImported,
  OWN,
  retarget,
} from '../../../src/site/browser/playground/implementations.ts'

/** The reader's constructors are their own business, and the collectors know only our handles. */
const ONLY_OURS = /\bnew (MyRc|MyWeak|RcMut)\b|'reinventing-rc\/(adopt|tracing)'/

let stages: (Exercise & { source: string })[] | undefined

/** The first stage at which our file does with the example what the book shows, if there is one. */
export async function stageNeeded(
  example: Example,
  all: Implementation[],
): Promise<string | undefined> {
  const { source } = example
  const target = implementationOf(source, all)
  const moved = retarget(source, OWN, all)
  if (!target || example.needsNode || ONLY_OURS.test(source)) return undefined
  // A run that fails half-way would leave writes behind, to fail when nobody listens.
  if (example.usesMemoryFiles) return undefined
  // A second implementation, here or in a file that it imports, would make handles of its own.
  const others = all.filter(({ specifier }) => specifier !== OWN)
  if (implementationOf(moved, others) || importsHandles(moved)) return undefined

  stages ??= listExercises().flatMap((it) =>
    it.isStage ? { ...it, source: plainSolution(it) } : [],
  )
  const brought = all.find(({ specifier }) => specifier === OWN)?.stages ?? []
  const used = [...namesImported(source, all), ...(source.match(/\bMy(Rc|Weak)\.\w+/g) ?? [])]
  used.push(...[...source.matchAll(/\.(\w+)\(/g)].map(([, method]) => `MyRc#${method}`))
  const first = brought.findLastIndex(({ brings }) => brings.some((name) => used.includes(name)))
  const shown = gistOf(await runOn(example))

  const isAlike = async (text: string): Promise<boolean> =>
    gistOf(await runOn({ ...example, source: moved }, text)) === shown
  // Most of the library's examples that the last stage cannot run, no stage can.
  if (!target.chapter && !(await isAlike(stages.at(-1)!.source))) return undefined
  for (const stage of stages.slice(Math.max(first, 0))) {
    if (await isAlike(stage.source)) return stage.id
  }
  return undefined
}

/** As the playground runs it, with `own` as the reader's file. */
export function runOn({ name, source }: Example, own = ''): Promise<Run> {
  return runExample(name, { files: { [name]: source, [OWN_FILE]: own } })
}

/** A run, less where things stand in the implementation. */
function gistOf({ output, error, leakReport }: Run): string {
  const headlines = [error, leakReport].map((text) => text?.split(/ at my-rc|\n/)[0])
  return JSON.stringify([output.replace(/my-rc\.ts:\d+/g, ''), ...headlines])
}

function importsHandles(source: string): boolean {
  const files = source.match(/(?<= from '\.\/)(chapters|docs)\/.*(?=')/g) ?? []
  return files.some((file) => /^import \{[^}]*(?<!type )\bMy(Rc|Weak)\b/m.test(readText(file)))
}

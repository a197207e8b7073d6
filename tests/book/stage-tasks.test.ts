// A reader who starts from an empty file has only the task to go on, and none of our code.
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import { listExercises, solutionSource } from '../../src/catalogue/catalogue.ts'
import { readText } from '../../src/catalogue/files.ts'
import { declarationsIn } from '../../src/catalogue/regions.ts'

const stages = listExercises().filter(({ isStage }) => isStage)
/** The stages that add to the file. The other kind is given a fault to find. */
const building = stages.filter(({ cut }) => cut)
const finished = solutionSource(stages.at(-1))

const matches = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1])
const wordsOf = (text) => matches(text, /(#?\w+)/g)
const codeIn = (markdown) => matches(markdown, /(```[^]*?```|`[^`]+`)/g).join('\n')
const isExported = (node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export

function privateNames(source) {
  const helpers = [...declarationsIn(source)]
    .filter(([name, [node]]) => !name.includes('.') && !isExported(node))
    .map(([name]) => name)
  return [...helpers, ...matches(source, /(#\w+)/g)]
}

/** What a file must offer by the end of a stage. Constructors and types are the reader's choice. */
function publicNames(stage) {
  if (!stage) return []
  return [...declarationsIn(solutionSource(stage))]
    .filter(([name, [node]]) => (name.includes('.') || isExported(node)) && !name.includes('#'))
    .filter(([, [node]]) => !ts.isConstructorDeclaration(node) && !ts.isTypeAliasDeclaration(node))
    .map(([name]) => name)
    .filter((name) => !stage.withhold?.includes(name))
}

/** The text of the stage's own contract, and of the functions beside it that it calls. */
async function ownTests({ id, chapter }) {
  const suite = await import(`../../chapters/${chapter}/contract.suite.ts`)
  const declared = declarationsIn(readText(`chapters/${chapter}/contract.suite.ts`))
  const textOf = (name) => declared.get(name)[0].getText()
  const reached = new Set([Object.values(suite).find((stage) => stage.id === id).contract.name])
  for (const name of reached) {
    for (const word of wordsOf(textOf(name))) {
      if (declared.get(word)?.some(ts.isFunctionDeclaration)) reached.add(word)
    }
  }
  return [...reached].map(textOf).join('\n')
}

test.each(stages)('the task and hints of $id use none of our private names', (stage) => {
  const ours = new Set(stages.flatMap((each) => privateNames(solutionSource(each))))
  expect([...ours]).toEqual(expect.arrayContaining(['#live', 'releaseWeak', 'depth']))

  const text = [stage.task, ...stage.hints].join('\n')
  // A name such as `written` is also a plain word, and counts only where it is set as code.
  const used = [...wordsOf(codeIn(text)), ...wordsOf(text).filter((word) => /[#A-Z]/.test(word))]
  expect(used.filter((word) => ours.has(word))).toEqual([])
})

describe.each(building)('the task of $id', (stage) => {
  test('gives the signature of each export and member that it adds, and of no other', () => {
    const before = publicNames(building[building.indexOf(stage) - 1])
    const added = publicNames(stage).filter((name) => !before.includes(name))
    const shown = matches(stage.task, /---cut---\n([^]*?)\/\/ ---cut-after---/g).join('\n')
    const given = [...declarationsIn(shown)]
      .filter(([name, [node]]) => name.includes('.') || isExported(node))
      .map(([name]) => name)
    expect(given.sort()).toEqual(added.sort())
  })

  test('names each error code that its own tests expect', async () => {
    const codes = matches(finished, /new RcError\(\s*('[\w-]+')/g)
    expect(codes).toContain("'consumed-handle'")
    const tests = await ownTests(stage)
    expect(codes.filter((code) => tests.includes(code) && !stage.task.includes(code))).toEqual([])
  })

  test('leaves nothing that our file imports unnamed by the end of its chapter', () => {
    const soFar = building.filter(({ chapter }) => chapter <= stage.chapter)
    const prose = soFar.map(({ task }) => task.replace(/```[^]*?```/g, '')).join('\n')
    const named = ['type', ...wordsOf(codeIn(prose))]
    const imported = wordsOf(matches(solutionSource(stage), /^import [^{]*{([^}]*)}/gm).join())
    expect(imported).toContain('allocate')
    expect(imported.filter((name) => !named.includes(name))).toEqual([])
  })
})

import { resolve } from 'node:path'
import { format, resolveConfig } from 'prettier'
import ts from 'typescript'
import { type Exercise, solutionSource, solutionSourcePath } from '../../catalogue/catalogue.ts'
import { packageRoot } from '../../catalogue/package-root.ts'
import { applyEdit } from './edit.ts'
import { findEdit, loadFaults } from './faults.ts'
import { within } from '../../catalogue/files.ts'
import { declarationsIn, isRegionMarker } from './regions.ts'

const WIDTH = 88

/** Whether the starter is made from the solution. The others are written by hand. */
export function isGenerated({ cut, fault }: Exercise): boolean {
  return cut !== undefined || fault !== undefined
}

/** The solution, less the bodies that would give a later exercise away. */
export function spoilerFreeSolution(exercise: Exercise, root = packageRoot): string {
  const { withhold = [], standIn = {} } = exercise
  const source = withhold.reduce(withholdBody, solutionSource(exercise, root))
  return Object.entries(standIn).reduce(
    (text, [name, statement]) =>
      replaceBody(text, name, ['// This will do until a later exercise.', statement]),
    source,
  )
}

/** The solution with the exercise's `fault` applied and its `cut` bodies taken out. */
export function generateStarter(exercise: Exercise, root = packageRoot): Promise<string> {
  return within(exercise.pagePath, async () => {
    const faulty = await withFault(spoilerFreeSolution(exercise, root), exercise, root)
    const lines = (exercise.cut ?? []).reduce(cutBody, faulty).split('\n')
    const code = lines.filter((line) => !isRegionMarker(line)).join('\n')

    const filepath = resolve(packageRoot, exercise.starterPath)
    const head = `// ${exercise.title}\n// ${whatToEdit(exercise)}`
    return format(`${head}\n\n${code}`, { ...(await resolveConfig(filepath)), filepath })
  })
}

async function withFault(source: string, exercise: Exercise, root: string): Promise<string> {
  if (exercise.fault === undefined) return source
  const { faults, wrongAnswers } = await loadFaults(exercise.chapter, root)
  const edit = findEdit([...faults, ...wrongAnswers], exercise.fault, exercise.chapter)
  const solution = solutionSourcePath(exercise, root)
  if (edit.file !== solution) {
    throw new Error(`the fault "${edit.id}" edits ${edit.file}, but the solution is ${solution}.`)
  }
  return applyEdit(source, edit)
}

function whatToEdit({ cut = [], fault }: Exercise): string {
  // A mark beside the fault would give it away, so this is the file's mark.
  if (fault !== undefined) {
    const also = cut.length > 0 ? ' Write the marked bodies too.' : ''
    return `TODO: this file has one fault. Find it and mend it.${also}`
  }
  const named = `Write ${new Intl.ListFormat('en-GB').format(cut.map(spoken))}, marked below.`
  if (`// ${named}`.length <= WIDTH) return named
  return `Write the ${cut.length} bodies marked TODO below. The rest is done.`
}

/** `MyRc.[Symbol.dispose]` as code has it. */
function spoken(name: string): string {
  return name.replace('.[', '[')
}

function cutBody(source: string, name: string): string {
  return replaceBody(source, name, ['// TODO', `throw new Error('TODO: write ${spoken(name)}')`])
}

function withholdBody(source: string, name: string): string {
  return replaceBody(source, name, ["throw new Error('This is left for a later exercise.')"])
}

function replaceBody(source: string, name: string, statements: string[]): string {
  const bodies = new Map(
    [...declarationsIn(source)].map(([key, all]) => [key, all.flatMap(bodyOf)]),
  )
  const toCut = bodies.get(name) ?? []
  if (toCut.length === 0) {
    const known = [...bodies].filter(([, all]) => all.length > 0).map(([key]) => key)
    throw new Error(`there is no body "${name}" to cut. The solution has: ${known.join(', ')}.`)
  }

  // From the end, so that the places of the earlier ones stay true.
  return toCut.reduceRight((text, body) => {
    const indent = /^ */.exec(text.slice(text.lastIndexOf('\n', body.end - 1) + 1))![0]
    const lines = [...superCallIn(body), ...statements].map((line) => `  ${line}`)
    const stub = ['{', ...lines, '}'].join(`\n${indent}`)
    return text.slice(0, body.getStart()) + stub + text.slice(body.end)
  }, source)
}

/** The body of the function that a declaration is, or that a constant or a field holds. */
function bodyOf(node: ts.Node): ts.ConciseBody[] {
  const holder = ts.isVariableStatement(node) ? node.declarationList.declarations[0]! : node
  const value = (holder as ts.HasInitializer).initializer ?? holder
  const body = ts.isFunctionLike(value) && (value as ts.FunctionLikeDeclaration).body
  return body ? [body] : []
}

/** A subclass's constructor does not compile without it. */
function superCallIn(body: ts.ConciseBody): string[] {
  const statements = ts.isBlock(body) ? body.statements.map((one) => one.getText()) : []
  return statements.filter((text) => text.startsWith('super('))
}

// Our file as it stands at each stage, made by replacing the bodies of its functions.
import ts from 'typescript'
import { chapterFolders, type Exercise, solutionSource } from './catalogue.ts'
import { exists, readText } from './files.ts'
import { packageRoot } from './package-root.ts'
import { declarationsIn, isRegionMarker } from './regions.ts'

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

export function plainSolution(exercise: Exercise): string {
  return withoutMarks(spoilerFreeSolution(exercise))
}

/** Our file as it stands before `stage`. A chapter with no stage may have changed it on the way. */
export function plainFileBefore(stage: Exercise, previous: Exercise): string {
  const between = chapterFolders()
    .filter((folder) => previous.chapter < folder && folder < stage.chapter)
    .map((folder) => `chapters/${folder}/my-rc.ts`)
    .findLast((file) => exists(file))
  return between ? withoutMarks(readText(between)) : plainSolution(previous)
}

/** As a reader gets it: with no marks that only the book's listings need. */
function withoutMarks(source: string): string {
  const lines = source.split('\n')
  return lines.filter((line) => !isRegionMarker(line)).join('\n')
}

function withholdBody(source: string, name: string): string {
  return replaceBody(source, name, ["throw new Error('This is left for a later exercise.')"])
}

export function replaceBody(source: string, name: string, statements: string[]): string {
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

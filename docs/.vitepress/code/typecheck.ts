// Runs twoslash, and holds a block to exactly the errors that it declares.
import { join, sep } from 'node:path'
import { createTwoslasher } from 'twoslash'
import type { NodeError, TwoslashInstance, TwoslashReturn } from 'twoslash'
import ts from 'typescript'
import { packageRoot } from '../../../src/catalogue/package-root.ts'

type Found = Pick<NodeError, 'start' | 'code' | 'text'>

export interface Checking {
  /** What to call the code in a message. By default, its file. */
  name?: string
  /** Limits hover types, the costly part, to these lines (1-based). */
  hoverLines?: Set<number>
}

const root = packageRoot.split(sep).join('/')
const expectation = /^(\s*\/\/ )@(ts-expect-error\b)/gm
// In place of the `@`, this hides the comment from the compiler, which then reports the error.
const mask = '\u00a7'

let twoslasher: TwoslashInstance | undefined

/** The compiler caches what it has read from disk. */
export function restartCompiler(): void {
  twoslasher = undefined
}

/** Compiles `source` as if it were `file`, whose folder its relative imports start from. */
export function typecheck(source: string, file: string, checking: Checking = {}): TwoslashReturn {
  const header = `// @filename: ${file}\n// ---cut---\n`
  const lineAt = (offset: number): number =>
    source.slice(0, Math.max(0, offset - header.length)).split('\n').length
  const { name = file, hoverLines } = checking

  // Errors are caught on their way through, as the result lacks those in lines that are cut.
  const errors: Found[] = []
  const result = compile(header + source.replace(expectation, `$1${mask}$2`), file, {
    shouldGetHoverInfo: (_, start) => hoverLines?.has(lineAt(start)) ?? true,
    filterNode(node) {
      if (node.type === 'error') errors.push({ ...node })
      return true
    },
  })

  const problems = mismatches(source, result, errors, lineAt)
  if (problems.length > 0) throw new Error(problems.map((text) => `${name}${text}`).join('\n'))
  result.code = result.code.replaceAll(`${mask}ts-expect-error`, '@ts-expect-error')
  return result
}

function compile(
  code: string,
  file: string,
  options: Parameters<TwoslashInstance>[2],
): TwoslashReturn {
  twoslasher ??= createTwoslasher({
    vfsRoot: root,
    compilerOptions: projectOptions(),
    handbookOptions: { noErrorValidation: true },
  })
  try {
    return twoslasher(code, 'ts', options)
  } finally {
    // Twoslash leaves an empty file behind, which would hide the real one from later imports.
    for (const compiler of twoslasher.getCacheMap()?.values() ?? []) {
      // Only a file with something in it can be deleted.
      compiler.createFile(`${root}/${file}`, '\n')
      compiler.deleteFile(`${root}/${file}`)
    }
  }
}

export function projectOptions(): ts.CompilerOptions {
  const { config } = ts.readConfigFile(join(packageRoot, 'tsconfig.json'), ts.sys.readFile)
  const { compilerOptions } = config as { compilerOptions: object }
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, root)
  return { ...options, moduleDetection: ts.ModuleDetectionKind.Force }
}

/** How the errors found differ from those declared. Each text follows the code's name. */
function mismatches(
  source: string,
  { meta }: TwoslashReturn,
  errors: Found[],
  lineAt: (offset: number) => number,
): string[] {
  const anywhere = meta.handbookOptions.errors
  const expected = source.split('\n').flatMap((text, index) => {
    const match = /^\s*\/\/ @ts-expect-error\b\W*(?:TS)?(\d+)?/.exec(text)
    return match ? [{ line: index + 2, code: match[1] }] : []
  })
  const fits = (error: Found, { line, code }: (typeof expected)[number]): boolean =>
    lineAt(error.start) === line && String(error.code) === code

  return [
    ...meta.flagNotations
      .filter(({ type, name }) => type === 'unknown' || /^noError/.test(name))
      .map(({ name }) => `: \`// @${name}\` is not an option that a block may set.`),
    ...errors
      .filter((error) => !anywhere.includes(Number(error.code)))
      .filter((error) => !expected.some((wanted) => fits(error, wanted)))
      .map((error) => `:${lineAt(error.start)}: type error ${error.code}: ${error.text}`),
    ...anywhere
      .filter((code) => !errors.some((error) => error.code === code))
      .map((code) => `: \`// @errors: ${code}\` is stale: the code has no such error.`),
    ...expected
      .filter((wanted) => !errors.some((error) => fits(error, wanted)))
      .map(({ line, code }) =>
        code
          ? `:${line - 1}: \`// @ts-expect-error ${code}\` is stale: the next line has no such error.`
          : `:${line - 1}: \`// @ts-expect-error\` needs the error's number after it.`,
      ),
  ]
}

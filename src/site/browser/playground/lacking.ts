// Explains an error that comes from running a program on a MyRc that is too early for it.
import { type Implementation, implementationOf, importsFrom } from './implementations.ts'
import { COLLECTORS, LIBRARY, namesImported, type Stage } from './implementations.ts'

export interface Lack {
  message: string
  /** The first implementation that has what is missing. */
  remedy: Implementation
  /** The stage in which the reader writes it. */
  stage?: Stage
}

/** `error` is the message of whatever ended the program. */
export function lackBehind(error: string, source: string, all: Implementation[]): Lack | undefined {
  const current = implementationOf(source, all)
  if (!current || current.specifier === LIBRARY) return undefined
  const snapshot = current.chapter
    ? `Chapter ${current.chapter.number}’s snapshot`
    : 'Your my-rc.ts'

  const unwritten = unwrittenIn(error)
  const stage = current.stages?.find(({ brings }) => brings.includes(unwritten))
  const first = all.find(({ exports, members }) => [...exports, ...members].includes(unwritten))
  if (stage && first) {
    const name = unwritten.replace(/(.*)#(.*)/, '$2 method in $1')
    const message = `${snapshot} has no ${name} yet. The stage ${stage.id} brings it.`
    return { message, remedy: first, stage }
  }

  const lack = (name: string, has: (one: Implementation) => boolean): Lack | undefined => {
    const remedy = has(current)
      ? undefined
      : all.slice(current.chapter ? all.indexOf(current) : 0).find(has)
    if (!remedy) return undefined
    const where = remedy.chapter
      ? `It arrives in chapter ${remedy.chapter.number}.`
      : 'Only the finished library has it.'
    return { message: `${snapshot} has no ${name}. ${where}`, remedy }
  }

  const [, owner, called] = /(?:(MyRc|MyWeak)\.)?([\w$]+)\)? is not a function/.exec(error) ?? []
  const missing = [
    // A missing export is undefined, and each engine has its own words for using that.
    ...(/undefined|is not a (function|constructor)|instanceof/.test(error)
      ? namesImported(source, all).map((name) => lack(name, (one) => one.exports.includes(name)))
      : []),
    owner && lack(`${owner}.${called}`, (one) => one.members.includes(`${owner}.${called}`)),
    !owner && called && lack(`${called} method`, hasMethod(called)),
    /not disposable/.test(error) &&
      lack('[Symbol.dispose], which “using” calls', hasMethod('[Symbol.dispose]')),
  ].find(Boolean)
  if (missing) return missing

  const remedy = all.find(({ specifier }) => specifier === LIBRARY)
  const collector = COLLECTORS.find((it) => importsFrom(source, it))
  if (!remedy || !collector) return undefined
  return { message: `${collector} works only on the finished library’s handles.`, remedy }
}

/** The name that a stand-in of `addStandIns` asks for, as an `Offer` spells it. */
function unwrittenIn(error: string): string {
  const [, name = '', owner] = /^Next to write: [^`]*`([^`]+)`(?:, in `(\w+)`)?/.exec(error) ?? []
  return owner ? `${owner}#${name}` : name
}

function hasMethod(name: string): (one: Implementation) => boolean {
  return ({ members }) => members.some((member) => member.endsWith(`#${name}`))
}

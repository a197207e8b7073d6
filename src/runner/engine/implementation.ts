// What is special about an answer that rebuilds part of the library: it may not be borrowed from
// there, and if it is a MyRc it may be unfinished.
import type { Problem } from '../verdict.ts'
import type { Exports } from './modules.ts'

export interface Offer {
  exports: string[]
  /** `MyRc.downgrade` for a static member, and `MyRc#clone` for a handle's. */
  members: string[]
}

/** What an exercise asks for. */
export interface Asked {
  /** The functions and classes that its starter exports. */
  toWrite: string[]
  /** Set if the answer is a MyRc: what ours offers at this point of the book. */
  offer?: Offer
}

/** These hand out the library's own handles. */
const COLLECTORS = /^reinventing-rc\/(adopt|tracing)$/
/** Any of these would finish a MyRc, even at a stage whose starter lacks it. */
const MY_RC = ['MyRc', 'MyWeak', 'setDebugAssertions']

/**
 * A module of the library, as an answer sees it. Reading a finished answer out of it calls
 * `refuse`. That is done as the code runs, so that no way of writing an import gets around it.
 */
export function withoutAnswers(
  specifier: string,
  library: object,
  { toWrite, offer }: Asked,
  refuse: (problem: Problem) => never,
): object {
  const givesMyRc = (name: string): boolean => COLLECTORS.test(specifier) || MY_RC.includes(name)
  const answers = Object.keys(library).filter(
    (name) => toWrite.includes(name) || (offer && givesMyRc(name)),
  )
  if (answers.length === 0) return library

  const advice = offer
    ? "Build yours on the blocks of 'reinventing-rc/heap'. You may still import the library's " +
      'types, `RcError` and helpers such as `throwAll`.'
    : 'Write your own. You may still import the rest of the library.'
  const view = { ...library }
  for (const name of answers) {
    const message = `This file takes \`${name}\` from '${specifier}', which is the finished answer.\n${advice}`
    Object.defineProperty(view, name, { get: () => refuse({ kind: 'forbidden-import', message }) })
  }
  return view
}

/** Gives each name that the answer lacks a stand-in. A test that reaches one says what to write. */
export function addStandIns(answer: Exports, { exports, members }: Offer): void {
  const absent = exports.filter((name) => answer[name] === undefined)
  const notExported = (name: string): string => `\`${name}\`. The file does not export it yet.`

  for (const name of absent) {
    const standIn = function (): never {
      throw new NextToWrite(notExported(name))
    }
    Object.defineProperty(standIn, Symbol.hasInstance, { value: standIn })
    Reflect.defineProperty(answer, name, { value: standIn, enumerable: true })
  }

  for (const member of members) {
    const [, owner = '', sign, name = ''] = /^(\w+)([.#])(.+)$/.exec(member) ?? []
    const statics: unknown = answer[owner]
    if (typeof statics !== 'function' || !statics.prototype) continue
    const isStatic = sign === '.'
    const key = keyOf(name)
    const [home, other] = isStatic ? [statics, statics.prototype] : [statics.prototype, statics]
    if (key in home) continue

    const twin = `${owner}${isStatic ? '#' : '.'}${name}`
    const isMisplaced = key in other && !members.includes(twin)
    const what = isStatic ? `the static \`${owner}.${name}\`.` : `\`${name}\`, in \`${owner}\`.`
    const advice = ` The class has one, but it ${isStatic ? 'must' : 'must not'} be static.`
    const message = absent.includes(owner) ? notExported(owner) : what + (isMisplaced ? advice : '')
    addStandIn(home, key, message)
  }
}

function addStandIn(home: object, key: PropertyKey, message: string): void {
  Reflect.defineProperty(home, key, {
    configurable: true,
    get() {
      throw new NextToWrite(message)
    },
    // A constructor may yet give each object a member of its own.
    set(value: unknown) {
      Object.defineProperty(this, key, {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      })
    },
  })
}

function keyOf(name: string): PropertyKey {
  const symbol = /^\[Symbol\.(\w+)\]$/.exec(name)?.[1]
  return symbol ? (Reflect.get(Symbol, symbol) as symbol) : name
}

export class NextToWrite extends Error {
  constructor(what: string) {
    super(`Next to write: ${what}`)
  }
}

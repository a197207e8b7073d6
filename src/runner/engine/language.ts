// An answer is written in the language that the workspace's tsconfig states. Each engine has more,
// and no two have the same, so the rest is taken out of the thread before the answer runs.
import { BUILT_INS, NEWER } from './built-ins.ts'
import { disposalClasses } from './disposal.ts'

/** The part of the DOM's types that Node and a browser's worker both have, and that reaches nothing. */
const SHARED = `console setTimeout clearTimeout setInterval clearInterval queueMicrotask performance
  structuredClone atob btoa TextEncoder TextDecoder URL URLSearchParams Blob DOMException Event
  CustomEvent EventTarget AbortController AbortSignal MessageChannel MessagePort MessageEvent
  ReadableStream WritableStream TransformStream WebAssembly`.split(/\s+/)

/** No standard has these, but the heap and the runner find their lines with them. */
const STACK_TRACES = ['stack', 'captureStackTrace', 'prepareStackTrace', 'stackTraceLimit']

/** For good. Returns those of the removed globals that `testCode` names, since tests may use them. */
export function keepToLanguage(testCode: string): Record<string, unknown> {
  const named = new Set(testCode.match(/\w+/g))
  const extras = globalHolders().flatMap((holder) =>
    namesBeyond(holder, [...Object.keys(BUILT_INS), ...SHARED], {}).map((name) => ({
      holder,
      name,
    })),
  )
  // All are read before any goes: Node makes some on first use, out of others.
  const forTests = extras
    .filter(({ name }) => named.has(name))
    .map(({ name }) => [name, Reflect.get(globalThis, name)])
  for (const { holder, name } of extras) Reflect.deleteProperty(holder, name)

  for (const [name, members] of Object.entries(BUILT_INS)) {
    const builtIn: unknown = Reflect.get(globalThis, name)
    if (builtIn === globalThis || Object(builtIn) !== builtIn) continue
    const kept = [...members.split(' '), ...STACK_TRACES]
    prune(builtIn as object, kept)
    // These two are what the others inherit from, old and unlisted members included.
    if (name !== 'Object' && name !== 'Function') prune(Object(Object(builtIn).prototype), kept)
  }
  // What every iterator inherits from has no name in ES2023, and no method but `Symbol.iterator`.
  prune(Object.getPrototypeOf(Object.getPrototypeOf([].values())), [])

  for (const [name, value] of Object.entries(disposalClasses)) {
    if (!(name in globalThis)) Reflect.set(globalThis, name, value)
  }
  return Object.fromEntries(forTests)
}

/** A browser keeps many globals on the global object's prototypes. */
function globalHolders(holder: object = globalThis): object[] {
  if (holder === EventTarget.prototype || holder === Object.prototype) return []
  return [holder, ...globalHolders(Object.getPrototypeOf(holder))]
}

function namesBeyond(holder: object, kept: string[], inherited: object): string[] {
  const names = Object.getOwnPropertyNames(holder)
  return names.filter((name) => !kept.includes(name) && !(name in inherited))
}

function prune(holder: object, kept: string[]): void {
  const inherited = Object(Object.getPrototypeOf(holder))
  for (const name of namesBeyond(holder, kept, inherited)) Reflect.deleteProperty(holder, name)
}

const RULE =
  'So that it gets the same verdict everywhere, an answer has ES2023, `using`, `console` and ' +
  'timers, but nothing newer, and nothing that only Node or only a browser has.'

/** What to add to a failure's message, if it may come of reaching beyond the language. */
export function noteOnLanguage(message: string): string {
  const [, global, safari] = /(\w+) is not defined|Can't find variable: (\w+)/.exec(message) ?? []
  const name = global ?? safari
  if (name) return `\nThe file does not declare \`${name}\`, and it is not built in. ${RULE}`

  const method = /\.(\w+) is not a function/.exec(message)?.[1]
  const newer = NEWER.filter((it) => it.endsWith(`.${method}`)).map((it) => `\`${it}\``)
  if (newer.length === 0) return ''
  const list = new Intl.ListFormat('en', { type: 'disjunction' }).format(newer)
  return `\nIf you meant ${list}, that came after ES2023. ${RULE}`
}

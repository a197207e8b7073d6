// Writes a script as the TypeScript program that it amounts to, with a variable for each handle.
import {
  type Line,
  type Operation,
  type Output,
  parseLine,
  type Step,
} from './operations.ts'

export interface Statement {
  code: string
  /** The variables of the handles whose counts its line of output gives, in that order. */
  shown: string[]
}

const PREFIXES = {
  strong: 'rc',
  weak: 'weak',
  raw: 'ptr',
  uninit: 'blank',
  uninitWeak: 'weakBlank',
}

type Pool = keyof typeof PREFIXES

/** One statement for each line of `output`, which tells how each call came out. */
export function programOf(steps: Step[], output: Output): Statement[] {
  const pools: Record<Pool, string[]> = {
    strong: [],
    weak: [],
    raw: [],
    uninit: [],
    uninitWeak: [],
  }
  const made = { strong: 0, weak: 0, raw: 0, uninit: 0, uninitWeak: 0 }
  let kept = 0

  function add(pool: Pool, name = `${PREFIXES[pool]}${++made[pool]}`): string {
    pools[pool].push(name)
    return name
  }
  const at = (pool: Pool, operand: number): string =>
    pools[pool][operand % pools[pool].length]!
  const take = (pool: Pool, operand: number): string =>
    pools[pool].splice(operand % pools[pool].length, 1)[0]!
  const bind = (pool: Pool, code: string): string => `const ${add(pool)} = ${code}`

  function codeOf(name: Operation, a: number, b: number, { said }: Line): string {
    const says = (pattern: RegExp): boolean => said.some((text) => pattern.test(text))
    const bindIf = (isMade: boolean, pool: Pool, code: string): string =>
      isMade ? bind(pool, code) : code
    const value = (): string => `${at('strong', a)}.value`

    function receive(code: string): string {
      if (!says(/^got /)) return code
      return b % 2 === 1
        ? bind('strong', `MyRc.new(${code}, destroy)`)
        : `destroy(${code})`
    }

    function write(call: string): string {
      if (!says(/^(edit|set|replace) /)) return call
      if (b % 3 === 0) return `{ using guard = ${call}; guard.value.edit() }`
      if (b % 3 === 1) return `{ using guard = ${call}; guard.set(new Value()) }`
      if (b % 2 === 0)
        return `{ using guard = ${call}; destroy(guard.replace(new Value())) }`
      const rc = add('strong')
      return `let ${rc}\n{ using guard = ${call}; ${rc} = MyRc.new(guard.replace(new Value()), destroy) }`
    }

    function wrap(watch: boolean): string {
      const [child, parent] = [take('strong', a), add('strong')]
      return [
        `const ${parent} = MyRc.new(new Value(), destroy)`,
        ...(watch ? [`${child}.value.weak.push(MyRc.downgrade(${parent}))`] : []),
        `${parent}.value.strong.push(${child})`,
      ].join('\n')
    }

    function newCyclic(panics: boolean): string {
      const weak = a % 2 === 1 && add('weak')
      const body = [
        'tryUpgrade(lent)?.drop()',
        weak && `${weak} = lent.clone()`,
        'const value = new Value()',
        b % 2 === 1 && 'value.weak.push(lent.clone())',
        panics ? "destroy(value); throw new Error('builder')" : 'return value',
      ].flatMap((line) => (line ? `  ${line}\n` : []))
      const call = `MyRc.newCyclic((lent) => {\n${body.join('')}}, destroy)`
      return (weak ? `let ${weak}\n` : '') + bindIf(!panics, 'strong', call)
    }

    function libraryOnly(): never {
      throw new Error(`No stage has ${name}, so no program is written for it.`)
    }

    const phrases: Record<Operation, () => string> = {
      new: () => bind('strong', 'MyRc.new(new Value(), destroy)'),
      ptrEq: () => `MyRc.ptrEq(${at('strong', a)}, ${at('strong', b)})`,
      clone: () => bind('strong', `${at('strong', a)}.clone()`),
      drop: () => `${take('strong', a)}.drop()`,
      dispose: () => `${take('strong', a)}[Symbol.dispose]()`,
      move: () => bind('strong', `${take('strong', a)}.move()`),
      link: () => `${value()}.strong.push(${at('strong', b)}.clone())`,
      unlink: () => bind('strong', `${value()}.strong.splice(${b}, 1)[0]`),
      wrap: () => wrap(false),
      wrapAndWatch: () => wrap(true),

      downgrade: () => bind('weak', `MyRc.downgrade(${at('strong', a)})`),
      upgrade: () => bindIf(says(/gives #/), 'strong', `tryUpgrade(${at('weak', a)})`),
      weakNew: () => bind('weak', 'MyWeak.new()'),
      weakClone: () => bind('weak', `${at('weak', a)}.clone()`),
      weakDrop: () => `${take('weak', a)}.drop()`,
      weakDispose: () => `${take('weak', a)}[Symbol.dispose]()`,
      weakMove: () => bind('weak', `${take('weak', a)}.move()`),
      weakPtrEq: () => `${at('weak', a)}.ptrEq(${at('weak', b)})`,
      weakLink: () => `${value()}.weak.push(${take('weak', b)})`,
      weakUnlink: () => bind('weak', `${value()}.weak.splice(${b}, 1)[0]`),
      armDropKeeps: () =>
        `${value()}.dropKeeps = true // destroy keeps what it upgrades`,
      armDropPanics: () => `${value()}.dropPanics = true // destroy will throw`,
      armClonePanics: () =>
        `${value()}.clonePanics = true // the next clone will throw`,
      armCloneSheds: () =>
        `${value()}.strong.push(${at('strong', a)}.clone())\n` +
        `${value()}.cloneSheds = true // clone will drop the value's strong handles`,

      getMut: () => write(`MyRc.getMut(${at('strong', a)})`),
      makeMut: () => write(`MyRc.makeMut(${at('strong', a)}, clone)`),
      tryUnwrap() {
        const rc = take('strong', a)
        if (says(/^got /)) return receive(`MyRc.tryUnwrap(${rc}).value`)
        return `MyRc.tryUnwrap(${add('strong', rc)})`
      },
      intoInner: () => receive(`MyRc.intoInner(${take('strong', a)})`),
      unwrapOrClone: () => receive(`MyRc.unwrapOrClone(${take('strong', a)}, clone)`),

      newCyclic: () => newCyclic(false),
      newCyclicPanics: () => newCyclic(true),

      intoRaw: () => bind('raw', `MyRc.intoRaw(${take('strong', a)})`),
      fromRaw: () => bind('strong', `MyRc.fromRaw(${take('raw', a)})`),
      asPtr: () => `MyRc.asPtr(${at('strong', a)}) === ${at('raw', b)}`,
      increment: () => `MyRc.incrementStrongCount(${add('raw', at('raw', a))})`,
      decrement: () => `MyRc.decrementStrongCount(${take('raw', a)})`,
      weakIntoRaw: libraryOnly,
      weakFromRaw: libraryOnly,
      weakAsPtr: libraryOnly,

      newUninit: () => bind('uninit', 'MyRc.newUninit(destroy)'),
      uninitClone: () => bind('uninit', `${at('uninit', a)}.clone()`),
      uninitDrop: () => `${take('uninit', a)}.drop()`,
      uninitDowngrade: () => bind('uninitWeak', `MyRc.downgrade(${at('uninit', a)})`),
      uninitUpgrade: () =>
        bindIf(says(/^true/), 'uninit', `${at('uninitWeak', a)}.upgrade()`),
      uninitWeakDrop: () => `${take('uninitWeak', a)}.drop()`,
      assumeInit() {
        const rc = take('uninit', a)
        if (!says(/^true/)) return `MyRc.getMut(${add('uninit', rc)}) !== undefined`
        const written = `{ using guard = MyRc.getMut(${rc}); guard.set(new Value()) }`
        return `${written}\n${bind('strong', `MyRc.assumeInit(${rc})`)}`
      },
    }
    return phrases[name]()
  }

  return output.map(parseLine).map((line, index) => {
    // The clean-up always takes a pool's first handle.
    const [, a = 0, b = 0] = steps[index] ?? []
    const call = line.name ? codeOf(line.name, a, b, line) : ''
    const code = line.said.includes('caught') ? caught(call) : call
    for (const text of line.said) if (text === 'kept') add('strong', `kept[${kept++}]`)
    const { strong, weak, uninit, uninitWeak } = pools
    return { code, shown: [...strong, ...weak, ...uninit, ...uninitWeak] }
  })
}

/** A variable that is declared first stays outside, where later statements can see it. */
function caught(code: string): string {
  return code.replace(/^(let \w+\n)?([^]*)$/, (_, declared = '', call: string) => {
    return `${declared}try ${call.startsWith('{') ? call : `{ ${call} }`} catch {}`
  })
}

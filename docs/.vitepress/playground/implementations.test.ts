import { describe, expect, test } from 'vitest'
import { readApi } from '../../../src/site/book/api.ts'
import { runExample } from '../../../src/site/book/run-example.ts'
import { implementationOf, retarget } from '../../../src/site/browser/playground/implementations.ts'
import { lackBehind } from '../../../src/site/browser/playground/lacking.ts'
import { listImplementations } from './implementations.ts'

const all = listImplementations(readApi())
const library = 'reinventing-rc'
const chapter = (number) => all.find((one) => one.chapter?.number === number).specifier
const weak = './chapters/03-weak/my-rc.ts'

describe('choosing what to run against', () => {
  test('offers each snapshot, the library and the reader’s file', () => {
    const names = all.map((one) => one.chapter?.number ?? one.specifier)
    expect(names).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, library, './my-rc.ts'])
  })

  test.each([
    `import { MyRc, type MyWeak as Weak } from '%'`,
    `import {\n  MyRc, // the strong one\n  MyWeak,\n} from "%"; // both`,
    `import * as rc from '%'`,
    `import { MyRc } from '%'\nimport type { MyWeak } from '%'`,
    `// import { MyRc } from 'reinventing-rc'\nimport { MyRc } from '%'\nlog('reinventing-rc')`,
    `import { MyRc } from '%'\nimport { checkedHeap } from 'reinventing-rc/heap'`,
  ])('changes only the path in %j', (form) => {
    const on = (specifier) => form.replaceAll('%', specifier)
    expect(retarget(on(library), weak, all)).toBe(on(weak))
    expect(retarget(on(weak), library, all)).toBe(on(library))
    expect(implementationOf(on(weak), all).chapter.number).toBe(3)
  })

  test('leaves with the library what only it has, and joins the imports again', () => {
    const mixed = `import { MyRc, MyWeak, Cell, type Shared } from '${library}'\n`
    const split = `import { MyRc, MyWeak } from '${weak}'\nimport { Cell, type Shared } from '${library}'\n`
    expect(retarget(mixed, weak, all)).toBe(split)
    expect(retarget(split, library, all)).toBe(mixed)
  })

  test('takes the collectors to their subpaths of the library, and back', () => {
    const on = (...paths) =>
      ['MyRc', 'adopt', 'traced']
        .map((name, i) => `import { ${name} } from '${paths[i]}'`)
        .join('\n')
    const spread = on(library, `${library}/adopt`, `${library}/tracing`)
    const last = chapter(13)
    expect(retarget(`import { adopt, MyRc, traced } from '${last}'`, library, all)).toBe(spread)
    expect(retarget(spread, last, all)).toBe(on(last, last, last))
    expect(retarget(spread, weak, all)).toBe(spread.replace(library, weak))
  })

  test('moves only the first of two implementations', () => {
    const second = `import { MyRc as Old } from '${chapter(2)}'`
    expect(retarget(`import { MyRc } from '${library}'\n${second}`, weak, all)).toBe(
      `import { MyRc } from '${weak}'\n${second}`,
    )
  })

  test('finds none in a program that imports no handle', () => {
    expect(implementationOf(`import { Cell } from '${library}'`, all)).toBeUndefined()
  })
})

describe('a program that is ahead of its snapshot', () => {
  async function explain(number, body, imports = 'MyRc') {
    const source = `import { ${imports} } from '${chapter(number)}'\n${body}`
    const transform = () => source.replace('./', '../../')
    const { error } = await runExample('docs/examples/two-owners.ts', { transform })
    expect(error).toBeDefined()
    return lackBehind(error, source, all)?.message
  }

  test.each([
    [2, 'MyRc.downgrade(MyRc.new(1))', 'no MyRc.downgrade. It arrives in chapter 3.'],
    [1, 'MyRc.new(1).clone()', 'no clone method. It arrives in chapter 2.'],
    [1, 'using rc = MyRc.new(1)', 'which “using” calls. It arrives in chapter 2.'],
    [9, 'MyRc.new(1).dropAsync()', 'no dropAsync method. It arrives in chapter 11.'],
    [9, 'MyRc.newAsync(1, () => {})', 'no MyRc.newAsync. Only the finished library has it.'],
  ])('is told what chapter %i lacks for %s', async (number, body, message) => {
    expect(await explain(number, body)).toContain(message)
  })

  test('is told of a class that is not there yet', async () => {
    expect(await explain(2, 'MyWeak.new()', 'MyWeak')).toBe(
      'Chapter 2’s snapshot has no MyWeak. It arrives in chapter 3.',
    )
  })

  test('is told that a collector needs the library', async () => {
    const body = `import { adopt } from '${library}/adopt'\nadopt(MyRc.new(1), MyRc.new(2))`
    expect(await explain(9, body)).toContain('only on the finished library')
  })

  test.each(['MyRc.dongrade()', '({}).clone()', 'throw new Error("mine")'])(
    'does not blame the snapshot for %s',
    async (body) => expect(await explain(3, body)).toBeUndefined(),
  )
})

import { MyRc } from 'reinventing-rc'
import { beforeEach, describe, expect, test } from 'vitest'
import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'
import { dropFields } from './drop-glue.ts'

describe('drop glue', () => {
  underCheckedHeap()

  let closed
  beforeEach(() => {
    closed = []
  })
  const open = (name) => MyRc.new(name, () => closed.push(name))
  /** Unlike a handle, this does not hide a second call. */
  const timer = (name) => ({ [Symbol.dispose]: () => closed.push(name) })

  test('handles are dropped in field order, and other fields are passed over', () => {
    const logger = { out: open('out'), level: 2, next: null, errors: open('errors') }
    MyRc.new(logger, dropFields).drop()
    expect(closed).toEqual(['out', 'errors'])
  })

  test('a value with no fields needs no glue', () => {
    for (const value of [undefined, null, 7, 'text']) {
      expect(() => dropFields(value), `dropFields(${value})`).not.toThrow()
    }
  })

  test('a field whose handle was moved away is no error', () => {
    const logger = { out: open('out'), errors: open('errors') }
    using _kept = logger.out.move()
    dropFields(logger)
    expect(closed).toEqual(['errors'])
  })

  test('a shared value keeps its own fields until its last owner goes', () => {
    const logger = MyRc.new({ file: open('app.log') }, dropFields)
    dropFields({ logger: logger.clone() })
    expect(closed, 'while the logger has an owner').toEqual([])
    dropFields({ logger })
    expect(closed).toEqual(['app.log'])
  })

  test('any disposable is disposed of, and what is inside it is left to it', () => {
    using file = open('file')
    dropFields({ poll: { ...timer('poll'), file } })
    expect(closed).toEqual(['poll'])
  })

  test('a container is finished before the next field is begun', () => {
    const byName = Object.assign(Object.create(null), { c: open('c') })
    dropFields({ tabs: [open('a'), { file: open('b') }], byName, last: open('d') })
    expect(closed).toEqual(['a', 'b', 'c', 'd'])
  })

  test('a set gives up its members, and a map each key and then its value', () => {
    const links = new Map([
      [open('b'), open('c')],
      ['rest', [open('d')]],
    ])
    dropFields({ pinned: new Set([open('a')]), links })
    expect(closed).toEqual(['a', 'b', 'c', 'd'])
  })

  test('the value itself may be a container', () => {
    dropFields([open('a')])
    dropFields(new Set([open('b')]))
    dropFields(new Map([['key', open('c')]]))
    expect(closed).toEqual(['a', 'b', 'c'])
  })

  test('a field that is an instance of another class is left alone', () => {
    class App {
      config = open('config')
    }
    const app = new App()
    dropFields({ app, file: open('file') })
    expect(closed).toEqual(['file'])
    app.config.drop()
  })

  test('a class can call it on itself, from its own destructor', () => {
    class Logger {
      file = open('file')
      options = { owner: this };

      [Symbol.dispose]() {
        closed.push('logger')
        dropFields(this)
      }
    }
    MyRc.new(new Logger()).drop()
    expect(closed).toEqual(['logger', 'file'])
  })

  test('what can be reached twice is visited once', () => {
    const poll = timer('poll')
    const menu = { poll, items: [] }
    menu.items.push({ menu, poll, icon: open('icon') })
    dropFields({ menu })
    expect(closed).toEqual(['poll', 'icon'])
  })

  test('each call starts afresh, even one made by a destructor', () => {
    const slot = { file: open('a') }
    dropFields({ inner: MyRc.new({ file: open('inner') }, dropFields), slot })
    slot.file = open('b')
    dropFields({ slot })
    expect(closed).toEqual(['inner', 'a', 'b'])
  })

  test('a destructor that edits a list makes the glue skip nothing', () => {
    const tabs = []
    for (const name of ['a', 'b', 'c']) {
      const tab = MyRc.new(name, () => {
        closed.push(name)
        tabs.splice(tabs.indexOf(tab), 1)
      })
      tabs.push(tab)
    }
    dropFields({ tabs })
    expect(closed).toEqual(['a', 'b', 'c'])
  })

  test('nor does one that empties a later field', () => {
    const recent = [open('a'), open('b')]
    dropFields({ menu: MyRc.new('menu', () => recent.splice(0)), recent })
    expect(closed).toEqual(['a', 'b'])
  })
})

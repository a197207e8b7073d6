import type { Fault, WrongAnswer } from '../fault.ts'

const here = 'chapters/14-your-own-design'
const feed = { file: `${here}/feed.ts`, rejectedBy: [] }
const pool = { file: `${here}/lease-pool.ts`, rejectedBy: ['lease-pool'] }
const cache = { file: `${here}/bounded-cache.ts`, rejectedBy: ['bounded-cache'] }
const part = { file: `${here}/part-handle.ts`, rejectedBy: ['part-handle'] }

export const faults: Fault[] = [
  {
    ...feed,
    id: 'hands-out-its-own',
    find: 'content.frame.clone()',
    replace: 'content.frame',
    example: 'examples/one-reader.ts',
    symptom: 'already dropped or moved',
  },
  {
    ...feed,
    id: 'drops-too-soon',
    find: `    this.end = emptySlot()
    slot.set({ frame: own, next: this.end.clone() })
    // Last: with no reader, this runs the frame's destructor. F1 holds again by now.
    old.drop()`,
    replace: `    const next = emptySlot<T>()
    slot.set({ frame: own, next: next.clone() })
    old.drop()
    this.end = next`,
    example: 'examples/eager-camera.ts',
    symptom: 'already dropped or moved',
  },
  {
    ...feed,
    id: 'takes-then-refuses',
    find: '    const slot = this.end.value\n    const own = frame.move()',
    replace: '    const own = frame.move()\n    const slot = this.end.value',
    example: 'examples/closed-feed.ts',
    symptom: '1 block leaked',
  },
  {
    ...pool,
    id: 'asks-once',
    find: `      if (!this.#isClosed) this.#driver.value.reset(connection)
      isClean = true
    } finally {
      // P3: ask again, since \`reset\` may have closed the pool.
      if (isClean && !this.#isClosed)`,
    replace: `      if (this.#isClosed) return
      this.#driver.value.reset(connection)
      isClean = true
    } finally {
      if (isClean)`,
    example: 'examples/closed-in-reset.ts',
    symptom: 'left open: 1',
  },
  {
    ...cache,
    id: 'counts-the-table',
    find: `    if (this.#room === 0) this.#evict()
    if (this.#room === 0) return undefined
    const value = this.#loader.load(key)
    this.#room -= 1
    return MyRc.new(value, () => {
      this.#room += 1
`,
    replace: `    if (this.#entries.size === this.#room) this.#evict()
    if (this.#entries.size === this.#room) return undefined
    const value = this.#loader.load(key)
    return MyRc.new(value, () => {
`,
    example: 'examples/over-capacity.ts',
    symptom: 'loaded 2',
  },
]

export const wrongAnswers: WrongAnswer[] = [
  {
    ...pool,
    id: 'driver-ends-with-the-pool',
    find: '    throwAll(errors)',
    replace: '    this.#driver.drop()\n    throwAll(errors)',
  },
  {
    ...pool,
    id: 'idle-wait-for-the-last-lease',
    find: '    stock.value.close()',
    replace: '    if (MyRc.strongCount(stock) === 1) stock.value.close()',
  },
  {
    ...pool,
    id: 'idle-before-reset',
    find: '      if (!this.#isClosed) this.#driver.value.reset(connection)\n',
    replace: `      this.#idle.push(connection)
      try {
        if (!this.#isClosed) this.#driver.value.reset(connection)
      } finally {
        this.#idle.pop()
      }
`,
  },
  { ...pool, id: 'dirty-but-lent', find: 'isClean = false', replace: 'isClean = true' },
  {
    ...pool,
    id: 'failed-open-takes-room',
    find: 'const connection = this.#driver.value.open()\n    this.#room -= 1',
    replace: 'this.#room -= 1\n    const connection = this.#driver.value.open()',
  },
  {
    ...pool,
    id: 'one-close-stops-the-rest',
    find: 'errors.push(error)',
    replace: 'throw error',
  },
  {
    ...pool,
    id: 'throw-keeps-the-stock',
    find: 'using stock = unit\n      stock.value.giveBack(connection)',
    replace: 'unit.value.giveBack(connection)\n      unit.drop()',
  },
  {
    ...cache,
    id: 'evicts-a-value-in-use',
    find: 'if (MyRc.strongCount(entry) === 1) return',
    replace: 'if (entry) return',
  },
  {
    ...cache,
    id: 'only-tries-the-oldest',
    find: '=== 1) return this.invalidate(key)',
    replace: '=== 1) this.invalidate(key)\n      return',
  },
  {
    ...cache,
    id: 'a-hit-keeps-its-place',
    find: '    this.#entries.delete(key)\n    this.#entries.set',
    replace: '    this.#entries.set',
  },
  {
    ...cache,
    id: 'failed-unload-keeps-its-room',
    find: 'this.#room += 1\n      this.#loader.unload(value)',
    replace: 'this.#loader.unload(value)\n      this.#room += 1',
  },
  {
    ...cache,
    id: 'failed-unload-keeps-its-entry',
    find: 'this.#entries.delete(key)\n    entry?.drop()',
    replace: 'entry?.drop()\n    this.#entries.delete(key)',
  },
  {
    ...cache,
    id: 'one-unload-stops-the-rest',
    find: 'dropFields(entries)',
    replace: 'for (const entry of entries) entry.drop()',
  },
  {
    ...part,
    id: 'selects-before-counting',
    find: 'using owner = this.#owner.clone()\n    const value = select(this.#value)',
    replace: 'const value = select(this.value)\n    using owner = this.#owner.clone()',
  },
  {
    ...part,
    id: 'failed-select-leaks',
    find: 'using owner =',
    replace: 'const owner =',
  },
  {
    ...part,
    id: 'a-block-for-each-part',
    find: 'new Part(owner.move(), value)',
    replace: 'new Part(MyRc.new(owner.move()), value)',
  },
  {
    ...part,
    id: 'destroys-what-it-points-at',
    find: '    this.#owner[Symbol.dispose]()',
    replace: '    this.#owner[Symbol.dispose]()\n    MyRc.new(this.#value).drop()',
  },
  {
    ...part,
    id: 'readable-for-ever',
    find: '    MyRc.strongCount(this.#owner)\n',
    replace: '',
  },

  // The second answers. An edit counts only if its file passes without it, so these
  // also prove that each brief's tests accept another design.
  {
    ...pool,
    id: 'shelved-before-reset',
    file: `${here}/lease-pool-by-weak.ts`,
    find: `if (weak.strongCount() > 0) driver.reset(connection)
      using shelf = weak.upgrade()
      shelf?.value.put(returned.move())`,
    replace: `using shelf = weak.upgrade()
      shelf?.value.put(returned.move())
      if (shelf) driver.reset(connection)`,
  },
  {
    ...cache,
    id: 'unpinned-twice',
    file: `${here}/bounded-cache-by-hand.ts`,
    find: '        if (!isHeld) return\n',
    replace: '',
  },
  {
    ...part,
    id: 'asks-only-its-family',
    file: `${here}/part-handle-by-family.ts`,
    find: '        ours.strong ??= ours.weak.upgrade()\n',
    replace: '',
  },
]

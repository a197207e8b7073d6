// Lines of an answer, for the tests in Node and in a browser alike.

/** Each with the name that its failure must give. */
export const beyondTheLanguage = [
  ['new Set().union(new Set())', '`Set.prototype.union`'],
  ['new Map().keys().toArray()', '`Iterator.prototype.toArray`'],
  [`'a'.isWellFormed()`, '`String.prototype.isWellFormed`'],
  ['process.env.DEBUG', '`process`'],
  ['self.name', '`self`'],
]

export const withinTheLanguage = `
  const log = []
  {
    using stack = new DisposableStack()
    stack.defer(() => log.push(1))
    stack.use({ [Symbol.dispose]: () => log.push(2) })
    await using later = new AsyncDisposableStack()
    later.adopt(3, async (it) => log.push(it))
  }
  if (structuredClone(log).toReversed().join() !== '1,2,3') throw new Error(log.join())
  if (typeof process !== 'undefined' || globalThis.Buffer) throw new Error('Node shows')
  await new Promise((done) => setTimeout(done, performance.now() * 0))`

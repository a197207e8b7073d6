import type { Fault, WrongAnswer } from '../fault.ts'

const benchmark = 'chapters/10-cost/clone-vs-upgrade.ts'
const layer = 'chapters/10-cost/needless-clones.ts'
const sharedCount = 'chapters/10-cost/lost-update.ts'

export const faults: Fault[] = [
  {
    id: 'upgrade-of-a-dead-value',
    file: benchmark,
    find: '  using weak = MyRc.downgrade(owner)\n',
    replace: '  using weak = MyRc.downgrade(owner)\n  owner.drop()\n',
    example: 'examples/check-the-total.ts',
    symptom: 'value: 0 of 100',
    rejectedBy: ['clone-vs-upgrade'],
  },
  {
    id: 'needed-clone-removed',
    file: layer,
    find: 'using texture = this.#textures[index]?.clone()',
    replace: 'const texture = this.#textures[index]',
    example: 'examples/paint-clears.ts',
    symptom: 'painting with destroyed grass',
    rejectedBy: ['needless-clones'],
  },
  {
    id: 'second-look-at-the-count',
    file: sharedCount,
    find: '  return strong.add(-1) === 1',
    replace: '  strong.add(-1)\n  return strong.load() === 0',
    example: 'examples/two-drops.ts',
    symptom: 'destructor runs: 2',
    rejectedBy: ['lost-update'],
  },
  {
    id: 'test-then-add',
    file: sharedCount,
    find: 'if (strong.compareExchange(seen, seen + 1) === seen) return true',
    replace: 'strong.add(1)\n    return true',
    example: 'examples/upgrade-races-drop.ts',
    symptom: 'A owns the value',
    rejectedBy: ['lost-update'],
  },
]

export const wrongAnswers: WrongAnswer[] = [
  {
    id: 'handle-never-dropped',
    file: benchmark,
    find: '    ring[pass % RING]?.drop()\n    ring[pass % RING] = handle\n',
    replace: '    ring[pass % RING] = handle\n',
    rejectedBy: ['clone-vs-upgrade'],
  },
  {
    id: 'weak-made-in-the-loop',
    file: benchmark,
    find: '    const upgraded = weak.upgrade()',
    replace:
      '    using weak = MyRc.downgrade(owner)\n    const upgraded = weak.upgrade()',
    rejectedBy: ['clone-vs-upgrade'],
  },
  {
    id: 'result-never-used',
    file: benchmark,
    find: 'total += handle.value.weight',
    replace: 'total += item.weight',
    rejectedBy: ['clone-vs-upgrade'],
  },
  {
    id: 'stored-without-a-move',
    file: layer,
    find: 'push(texture.move())',
    replace: 'push(texture)',
    rejectedBy: ['needless-clones'],
  },
  {
    id: 'add-then-undo',
    file: sharedCount,
    find: '    const seen = strong.load()\n',
    replace: `    if (strong.add(1) > 0) return true
    const seen = strong.add(-1) - 1
`,
    rejectedBy: ['lost-update'],
  },
  {
    id: 'one-try-only',
    file: sharedCount,
    find: 'if (strong.compareExchange(seen, seen + 1) === seen) return true',
    replace: 'return strong.compareExchange(seen, seen + 1) === seen',
    rejectedBy: ['lost-update'],
  },
  {
    id: 'fixed-time',
    file: benchmark,
    find: 'upgraded?.drop()\n  return { ms: now() - start',
    replace: 'upgraded?.drop()\n  now()\n  return { ms: 250',
    rejectedBy: ['clone-vs-upgrade'],
  },
  {
    id: 'taken-to-the-front',
    file: layer,
    find: 'push(texture.move())',
    replace: 'unshift(texture.move())',
    rejectedBy: ['needless-clones'],
  },
  {
    id: 'out-of-the-layer-while-painted',
    file: layer,
    find: 'using texture = this.#textures[index]?.clone()\n    if (texture) paint(texture.value)',
    replace:
      'const [texture] = this.#textures.splice(index, 1)\n    if (!texture) return\n    const others = this.#textures.length\n    try {\n      paint(texture.value)\n    } finally {\n      if (this.#textures.length < others) texture.drop()\n      else this.#textures.splice(index, 0, texture)\n    }',
    rejectedBy: ['needless-clones'],
  },
  {
    id: 'three-tries-only',
    file: sharedCount,
    find: 'for (;;) {',
    replace: 'for (let tries = 0; tries < 3; tries++) {',
    rejectedBy: ['lost-update'],
  },
  {
    id: 'adds-after-a-failed-exchange',
    file: sharedCount,
    find: 'if (strong.compareExchange(seen, seen + 1) === seen) return true',
    replace:
      'const found = strong.compareExchange(seen, seen + 1)\n    if (found === 0) return false\n    if (found !== seen) strong.add(1)\n    return true',
    rejectedBy: ['lost-update'],
  },
  {
    id: 'adds-when-well-above-zero',
    file: sharedCount,
    find: '    if (seen === 0) return false\n',
    replace:
      '    if (seen === 0) return false\n    if (seen > 1) return strong.add(1) >= 0\n',
    rejectedBy: ['lost-update'],
  },
]

import { describe, expect, test } from 'vitest'
import { buildAsyncDrop } from '../11-real-resources/contract.suite.ts'
import { expectRefusal, headers } from '../expectations.helper.ts'
import { underCheckedHeap } from '../leak-check.helper.ts'
import { stage } from '../stage.helper.ts'
import { codeOf, nodesOf, thrownBy } from './nodes.helper.ts'

export const buildAdoption = stage('build-adoption', buildAsyncDrop, adoptionContract)

function adoptionContract(implementation) {
  const { MyRc, adopt, unadopt } = implementation
  const graph = () => nodesOf((value, destroy) => MyRc.new(value, destroy), adopt)

  describe('a cycle that is adopted', () => {
    const heap = underCheckedHeap()

    test('adopt and unadopt change no count, and consume no handle', () => {
      const { node, link } = graph()
      using a = node('a')
      using b = node('b')
      link(a, b)
      expect(headers(heap())).toEqual(['1/1', '2/1'])
      unadopt(a, b)
      expect(headers(heap())).toEqual(['1/1', '2/1'])
    })

    test('a value that holds itself is destroyed at the last outside drop', () => {
      const { node, link, destroyed } = graph()
      const maze = node('maze')
      link(maze, maze)
      maze.clone().drop()
      expect(destroyed(), 'destroyed while a variable owns it').toEqual([])
      maze.drop()
      expect(destroyed()).toEqual(['maze'])
      expect(headers(heap()), 'blocks left').toEqual([])
    })

    test('a ring lasts while any one of its blocks has an outside owner', () => {
      const { node, ring, destroyed } = graph()
      const [hall, attic, cellar] = ring(node('hall'), node('attic'), node('cellar'))
      attic.drop()
      cellar.drop()
      expect(destroyed(), 'destroyed while the hall is held').toEqual([])
      hall.drop()
      expect(destroyed()).toEqual(['attic', 'cellar', 'hall'])
      expect(headers(heap()), 'blocks left').toEqual([])
    })

    test('each adopt records one link, and each unadopt takes back one', () => {
      const { node, link, destroyed } = graph()
      const maze = node('maze')
      for (let i = 0; i < 3; i++) link(maze, maze)
      const taken = maze.value.links.pop()
      unadopt(maze, taken)
      maze.drop()
      expect(destroyed(), 'destroyed while `taken` owns it').toEqual([])
      taken.drop()
      expect(destroyed()).toEqual(['maze'])
    })

    test('unadopt refuses a link that is not on record', () => {
      const { node, link } = graph()
      using a = node('a')
      using b = node('b')
      expectRefusal(() => unadopt(a, b), 'not-adopted')
      link(a, b)
      expectRefusal(() => unadopt(b, a), 'not-adopted')
      unadopt(a, b)
      expectRefusal(() => unadopt(a, b), 'not-adopted')
    })

    test('what a cycle merely owns does not keep it, and may outlive it', () => {
      const { node, link, destroyed } = graph()
      const maze = node('maze')
      using texture = node('texture')
      link(maze, maze)
      link(maze, texture)
      maze.drop()
      expect(destroyed()).toEqual(['maze'])
      texture.clone().drop()
      expect(texture.value.name).toBe('texture')
    })

    test("an owner's links end with its ordinary last drop", () => {
      const { node, link, destroyed } = graph()
      const [shed, maze] = [node('shed'), node('maze')]
      link(shed, maze)
      link(maze, maze)
      shed.drop()
      expect(destroyed()).toEqual(['shed'])
      maze.drop()
      expect(destroyed()).toEqual(['maze', 'shed'])
    })

    test("an owner's links end when its value is moved out", () => {
      const { node, link, destroyed } = graph()
      const [shed, maze] = [node('shed'), node('maze')]
      link(shed, maze)
      link(maze, maze)
      const { links } = MyRc.intoInner(shed)
      maze.drop()
      expect(destroyed(), 'destroyed while the moved value owns it').toEqual([])
      links[0].drop()
      expect(destroyed()).toEqual(['maze'])
    })

    test('dropAsync and decrementStrongCount are drops too', async () => {
      const { node, ring, destroyed } = graph()
      const [[a], [b]] = [ring(node('a')), ring(node('b'))]
      await a.dropAsync()
      MyRc.decrementStrongCount(MyRc.intoRaw(b))
      expect(destroyed()).toEqual(['a', 'b'])
    })

    test('a weak handle does not keep a cycle, only its block', () => {
      const { node, ring } = graph()
      const [maze] = ring(node('maze'))
      using weak = MyRc.downgrade(maze)
      maze.drop()
      expect(weak.upgrade()).toBeUndefined()
      expect(headers(heap())).toEqual(['0/1'])
    })

    test('an owner that needs an async drop is refused', async () => {
      const owner = MyRc.new({ async [Symbol.asyncDispose]() {} })
      using owned = MyRc.new('buffer')
      expectRefusal(() => adopt(owner, owned), 'needs-async-drop')
      expectRefusal(() => unadopt(owner, owned), 'not-adopted')
      await owner.dropAsync()
    })
  })

  describe('dead values', () => {
    const heap = underCheckedHeap()

    test('the whole group is dead before its first destructor runs', () => {
      const { node, ring } = graph()
      const found = []
      const weaks = []
      const look = ({ links }) => {
        found.push(codeOf(() => links[0].value))
        for (const weak of weaks) expect(weak.upgrade(), 'upgrade').toBeUndefined()
      }
      const pair = ring(node('a', look), node('b', look))
      weaks.push(...pair.map((rc) => MyRc.downgrade(rc)))
      for (const rc of pair) rc.drop()
      expect(found, "reading the neighbour's value").toEqual([
        'dead-value',
        'dead-value',
      ])
      for (const weak of weaks) weak.drop()
    })

    test('a destructor may still unadopt, which does nothing', () => {
      const { node, ring, destroyed } = graph()
      const [maze] = ring(node('maze', ({ links }) => unadopt(links[0], links[0])))
      maze.drop()
      expect(destroyed()).toEqual(['maze'])
    })

    test('if destructors throw, the rest still run, and the drop throws it all', () => {
      const { node, ring, destroyed } = graph()
      const fail = ({ name }) => {
        throw name
      }
      const [a, b] = ring(node('a', fail), node('b', fail))
      a.drop()
      const { error, suppressed } = thrownBy(() => b.drop())
      expect([error, suppressed].sort(), 'the errors').toEqual(['a', 'b'])
      expect(headers(heap()), 'blocks left').toEqual([])

      ring(node('next'))[0].drop()
      expect(destroyed()).toEqual(['a', 'b', 'next'])
    })

    test('a forgotten unadopt leaves a zombie, whose last drop frees the block', () => {
      const { node, ring, destroyed } = graph()
      const [maze] = ring(node('maze'))
      using weak = MyRc.downgrade(maze)
      const taken = maze.value.links.pop()
      maze.drop()
      expect(headers(heap()), "the zombie's header").toEqual(['1/2'])
      expectRefusal(() => taken.value, 'dead-value')
      expectRefusal(() => MyRc.tryUnwrap(taken), 'dead-value')
      expectRefusal(() => adopt(taken, taken), 'dead-value')
      expect(weak.upgrade()).toBeUndefined()
      taken.clone().drop()
      taken.move().drop()
      expect(destroyed(), 'destructors run').toEqual(['maze'])
      expect(headers(heap())).toEqual(['0/1'])
    })

    test('a guard cannot give a zombie a new value', () => {
      const { node, ring } = graph()
      const [maze] = ring(node('maze'))
      using taken = maze.value.links.pop()
      using guard = MyRc.getMutUnchecked(taken)
      maze.drop()
      expectRefusal(() => guard.value, 'dead-value')
      expectRefusal(() => guard.set({ name: 'new', links: [] }), 'dead-value')
    })

    test('a block that loses two handles to one destructor is not checked once freed', () => {
      const { node, link, destroyed } = graph()
      const [maze, shed] = [node('maze'), node('shed')]
      for (const to of [maze, shed, shed]) link(maze, to)
      shed.drop()
      maze.drop()
      expect(destroyed()).toEqual(['maze', 'shed'])
    })
  })

  describe('adoption at length', () => {
    underCheckedHeap({ sourceLines: false })

    /** Each node's one outside handle goes into the next node. Returns the last. */
    function chain(length, make) {
      let head = make(0)
      for (let i = 1; i < length; i++) {
        const next = make(i)
        next.value.links.push(head)
        adopt(next, head)
        head = next
      }
      return head
    }

    test('a ring of 10,000 needs no deep stack', () => {
      const { node, link, destroyed } = graph()
      let tail
      const head = chain(10_000, (i) => (i === 0 ? (tail = node(i)) : node(i)))
      link(tail, head)
      head.drop()
      expect(destroyed().length, 'destructors run').toBe(10_000)
    }, 20_000)

    test('nor do 2,000 cycles that each own the next', () => {
      const { node, ring, destroyed } = graph()
      chain(2_000, (i) => ring(node(i))[0]).drop()
      expect(destroyed().length, 'destructors run').toBe(2_000)
    })
  })
}

import { describe, expect, test } from 'vitest'
import { buildAdoption } from '../12-adoption/contract.suite.ts'
import { codeOf, nodesOf, thrownBy } from '../12-adoption/nodes.helper.ts'
import { expectRefusal, headers } from '../expectations.helper.ts'
import { underCheckedHeap } from '../leak-check.helper.ts'
import { stage } from '../stage.helper.ts'

export const buildTracing = stage('build-tracing', buildAdoption, tracingContract)

const NOTHING = { collected: 0, zombies: 0 }

/** The next time that the value of `rc` is traced, `extra` runs afterwards. */
function afterNextTrace(rc, extra) {
  const { value } = rc
  const { trace } = value
  value.trace = (visit) => {
    value.trace = trace
    value.trace(visit)
    extra(visit)
  }
}

function tracingContract({ MyRc, adopt, traced, collectCycles }) {
  describe('a cycle that is traced', () => {
    const heap = underCheckedHeap()

    test('a traced value in no cycle dies at its last drop', () => {
      const { node, destroyed } = nodesOf(traced)
      const shed = node('shed')
      expect(headers(heap())).toEqual(['1/1'])
      shed.drop()
      expect(destroyed()).toEqual(['shed'])
      expect(headers(heap()), 'blocks left').toEqual([])
      expect(collectCycles()).toEqual(NOTHING)
    })

    test('a value that holds itself waits for collectCycles', () => {
      const { node, ring, destroyed } = nodesOf(traced)
      const [maze] = ring(node('maze'))
      maze.drop()
      expect(destroyed(), 'destroyed before the collection').toEqual([])
      expect(collectCycles()).toEqual({ collected: 1, zombies: 0 })
      expect(destroyed()).toEqual(['maze'])
      expect(headers(heap()), 'blocks left').toEqual([])
    })

    test('all that a block with an outside owner leads to is live', () => {
      const { node, ring } = nodesOf(traced)
      const [hall, attic, cellar] = ring(node('hall'), node('attic'), node('cellar'))
      hall.drop()
      attic.drop()
      expect(collectCycles(), 'while the cellar is held').toEqual(NOTHING)
      expect(headers(heap())).toEqual(['1/1', '1/1', '2/1'])
      cellar.drop()
      expect(collectCycles()).toEqual({ collected: 3, zombies: 0 })
    })

    test('two handles to one block are two visits', () => {
      const { node, link } = nodesOf(traced)
      const maze = node('maze')
      link(maze, maze)
      link(maze, maze)
      maze.drop()
      expect(collectCycles().collected).toBe(1)
    })

    test('garbage may own a live block, and its destructor sees the true count', () => {
      const { node, link } = nodesOf(traced)
      const counts = []
      using texture = node('texture')
      const maze = node('maze', () => counts.push(MyRc.strongCount(texture)))
      link(maze, maze)
      link(maze, texture)
      maze.drop()
      expect(collectCycles()).toEqual({ collected: 1, zombies: 0 })
      expect(counts).toEqual([2])
      expect(headers(heap())).toEqual(['1/1'])
    })

    test('a block that is not traced is an outside owner, and is not counted', () => {
      const { node, link } = nodesOf(traced)
      const plain = nodesOf((value, destroy) => MyRc.new(value, destroy))
      const [box, key, maze] = [plain.node('box'), plain.node('key'), node('maze')]
      link(box, maze)
      link(maze, maze)
      link(maze, key)
      maze.drop()
      key.drop()
      expect(collectCycles(), 'while the box holds the maze').toEqual(NOTHING)
      box.drop()
      expect(collectCycles()).toEqual({ collected: 1, zombies: 0 })
      expect(plain.destroyed()).toEqual(['box', 'key'])
    })

    test('a value that was moved out, or died by adoption, is not traced again', () => {
      const { node, ring, destroyed } = nodesOf(traced, adopt)
      MyRc.intoInner(node('shed'))
      const [maze] = ring(node('maze'))
      using _zombie = maze.value.links.pop()
      maze.drop()
      expect(collectCycles()).toEqual(NOTHING)
      expect(destroyed()).toEqual(['maze'])
    })

    test('a value that needs an async drop is refused', () => {
      const socket = { trace() {}, async [Symbol.asyncDispose]() {} }
      expectRefusal(() => traced(socket), 'needs-async-drop')
      expect(headers(heap()), 'blocks made').toEqual([])
    })
  })

  describe('a trace that is wrong', () => {
    const heap = underCheckedHeap()

    test('a handle that is reported twice counts once', () => {
      const { node, ring } = nodesOf(traced)
      const [maze] = ring(node('maze'))
      afterNextTrace(maze, (visit) => visit(maze.value.links[0]))
      expect(collectCycles(), 'while the maze is held').toEqual(NOTHING)
      maze.drop()
      expect(collectCycles().collected).toBe(1)
    })

    test('a consumed or locked handle counts for nothing', () => {
      const { node } = nodesOf(traced)
      using shed = node('shed')
      const consumed = shed.clone()
      consumed.drop()
      afterNextTrace(shed, (visit) => [consumed, shed].forEach((rc) => visit(rc)))
      using _guard = MyRc.getMut(shed)
      expect(collectCycles()).toEqual(NOTHING)
    })

    test('if a trace throws, nothing is collected, and the next call works', () => {
      const { node, ring } = nodesOf(traced)
      const [a, b] = ring(node('a'), node('b'))
      afterNextTrace(b, () => {
        throw 'boom'
      })
      a.drop()
      b.drop()
      expect(thrownBy(() => collectCycles())).toBe('boom')
      expect(headers(heap())).toEqual(['1/1', '1/1'])
      expect(collectCycles()).toEqual({ collected: 2, zombies: 0 })
    })

    test('a trace may drop the last handle to another traced block', () => {
      const { node, destroyed } = nodesOf(traced)
      const before = node('before')
      using vandal = node('vandal')
      const after = node('after')
      afterNextTrace(vandal, () => [before, after].forEach((rc) => rc.drop()))
      expect(collectCycles().zombies).toBe(0)
      expect(destroyed()).toEqual(['after', 'before'])
    })

    test('a clone that a trace keeps is an outside owner', () => {
      const { node, ring } = nodesOf(traced)
      const [a, b] = ring(node('a'), node('b'))
      const [toA] = b.value.links
      let kept
      afterNextTrace(b, () => (kept = toA.clone()))
      a.drop()
      b.drop()
      expect(collectCycles(), 'while the clone is kept').toEqual(NOTHING)
      kept.drop()
      expect(collectCycles().collected).toBe(2)
    })

    test('reporting a handle that is held elsewhere makes a zombie', () => {
      const { node, ring, destroyed } = nodesOf(traced)
      const map = node('map')
      const [maze] = ring(node('maze'))
      afterNextTrace(maze, (visit) => visit(map))
      maze.drop()
      expect(collectCycles()).toEqual({ collected: 2, zombies: 1 })
      expect(headers(heap()), "the zombie's header").toEqual(['1/1'])
      expectRefusal(() => map.value, 'dead-value')
      expect(collectCycles(), 'a second collection').toEqual(NOTHING)
      map.drop()
      expect(destroyed(), 'destructors run').toEqual(['map', 'maze'])
    })

    test('a wrong link cannot make both collectors destroy one value', () => {
      const { node, link, destroyed } = nodesOf(traced)
      using vandal = node('vandal')
      const maze = node('maze')
      link(maze, maze)
      for (let i = 0; i < 3; i++) adopt(maze, maze)
      afterNextTrace(vandal, () => maze.drop())
      collectCycles()
      expect(destroyed()).toEqual(['maze'])
    })

    test('a wrong link cannot have a value destroyed during its own trace', () => {
      const { node, link, destroyed } = nodesOf(traced)
      const maze = node('maze')
      link(maze, maze)
      adopt(maze, maze)
      adopt(maze, maze)
      afterNextTrace(maze, () => {
        maze.drop()
        expect(destroyed(), 'destroyed before the trace has returned').toEqual([])
      })
      collectCycles()
      expect(destroyed()).toEqual(['maze'])
    })
  })

  describe('the destructors of garbage', () => {
    const heap = underCheckedHeap()

    test('all the garbage is dead before its first destructor runs', () => {
      const { node, ring } = nodesOf(traced)
      const found = []
      const look = ({ links }) => found.push(codeOf(() => links[0].value))
      for (const rc of ring(node('a', look), node('b', look))) rc.drop()
      collectCycles()
      expect(found, "reading the neighbour's value").toEqual([
        'dead-value',
        'dead-value',
      ])
    })

    test('one that saves a handle saves a zombie', () => {
      const { node, ring } = nodesOf(traced)
      let saved
      const [maze] = ring(node('maze', ({ links }) => (saved = links[0].clone())))
      using weak = MyRc.downgrade(maze)
      maze.drop()
      expect(collectCycles()).toEqual({ collected: 1, zombies: 1 })
      expect(weak.upgrade()).toBeUndefined()
      saved.drop()
    })

    test('if they throw, the rest still run, and the call throws it all', () => {
      const { node, ring } = nodesOf(traced)
      const fail = ({ name }) => {
        throw name
      }
      for (const rc of ring(node('a', fail), node('b', fail))) rc.drop()
      const { error, suppressed } = thrownBy(() => collectCycles())
      expect([error, suppressed].sort(), 'the errors').toEqual(['a', 'b'])
      expect(headers(heap()), 'blocks left').toEqual([])
    })

    test('new garbage waits, and a call during a collection does nothing', () => {
      const { node, ring } = nodesOf(traced)
      let inner
      const litter = () => {
        ring(node('new'))[0].drop()
        inner = collectCycles()
      }
      ring(node('maze', litter))[0].drop()
      expect(collectCycles().collected).toBe(1)
      expect(inner, 'the call in the destructor').toEqual(NOTHING)
      expect(collectCycles().collected, 'the next collection').toBe(1)
    })
  })

  describe('tracing at length', () => {
    underCheckedHeap({ sourceLines: false })

    test('a ring of 10,000 needs no deep stack, live or not', () => {
      const { node, link } = nodesOf(traced)
      const tail = node(0)
      let head = tail
      for (let i = 1; i < 10_000; i++) {
        const next = node(i)
        next.value.links.push(head)
        head = next
      }
      link(tail, head)
      expect(collectCycles()).toEqual(NOTHING)
      head.drop()
      expect(collectCycles()).toEqual({ collected: 10_000, zombies: 0 })
    }, 20_000)
  })
}

import { collectCycles, MyRc, traced, type Visit } from '../index.ts'
import { TracedRoom } from '../room.ts'

const map = traced(new TracedRoom<MyRc<unknown>>('map'))

class Liar extends TracedRoom<MyRc<unknown>> {
  override trace(visit: Visit): void {
    super.trace(visit)
    visit(map) // Not ours.
  }
}

const maze = traced(new Liar('maze'))
maze.value.add(maze.clone())
maze.drop()
console.log(collectCycles())

console.log(MyRc.strongCount(map))
map.drop()

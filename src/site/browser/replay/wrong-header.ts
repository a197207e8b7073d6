// A wrong count is seldom noticed where it is written. This finds the call that left it wrong.
import { blockKey, type BlockModel, HeapModel } from '../../stepper/heap-model.ts'
import { withoutInnerPointers } from '../../stepper/inner-pointers.ts'
import { callsTo, pointersIn, type Recording, type Site } from '../../stepper/recording.ts'
import type { Moment } from '../../stepper/recording.ts'
import { code } from '../../stepper/sentence.ts'

type Happening = Extract<Moment, { type: 'event' }>

/**
 * The recording, with a remark at the first moment when the implementation has returned and a
 * block's counts disagree with its handles. Within a call they may, in whatever order it works.
 */
export function withWrongHeader(whole: Recording, hasWeak: boolean): Recording {
  const recording = withoutInnerPointers(whole)
  const model = new HeapModel(pointersIn(recording), new Set())
  /** A test has written their counts, or an error has cut their drop short. */
  const excused = new Set<string>()
  let inCall: Happening[] = []

  for (const [index, moment] of recording.moments.entries()) {
    const isInside = [...callsTo(moment.site)].some((site) => site.inImplementation)
    if (moment.type === 'event') {
      model.apply(moment.heap, moment.event, undefined, moment.access)
      inCall.push(moment)
      if (moment.event.type === 'count' && !moment.site?.inImplementation)
        excused.add(keyOf(moment))
    } else if (moment.type === 'leave' && moment.failed && isInside) {
      for (const happening of inCall) excused.add(keyOf(happening))
    } else if (moment.type === 'pause' && !isInside) {
      for (const key of new Set(inCall.map(keyOf))) {
        const block = model.blocks.get(key)
        const fault = block && !excused.has(key) && faultIn(block, model, hasWeak)
        if (!fault) continue
        const happenings = inCall.filter((it) => keyOf(it) === key)
        const remark: Moment = {
          type: 'remark',
          text: `the header of block ${code(block.address)} goes wrong in this call: ${fault.text}`,
          site: blamed(happenings, fault.count),
        }
        return { ...recording, moments: recording.moments.toSpliced(index + 1, 0, remark) }
      }
      inCall = []
    }
  }
  return recording
}

function keyOf({ heap, event }: Happening): string {
  return blockKey(heap, event.address ?? 0)
}

function faultIn(
  block: BlockModel,
  model: HeapModel,
  hasWeak: boolean,
): { count: 'strong' | 'weak'; text: string } | undefined {
  // A raw pointer may hold a unit, and of some blocks the heap is told no handle at all.
  if (block.hasPointer || model.isUnowned(block.key)) return undefined
  for (const count of hasWeak ? (['strong', 'weak'] as const) : (['strong'] as const)) {
    const handles = model.liveOn(block.key, count).length
    const implicit = count === 'weak' && block.strong > 0
    if (block[count] === handles + Number(implicit)) continue
    const owners = `${handles} ${count} ${handles === 1 ? 'handle' : 'handles'}`
    const text = `${count} is ${block[count]}, but it has ${owners}`
    return { count, text: implicit ? `${text} and the implicit weak.` : `${text}.` }
  }
  return undefined
}

/** The line that last wrote the count. If none did, a line of the method that should have. */
function blamed(happenings: Happening[], count: string): Site | undefined {
  const write = happenings.findLast(({ event }) => event.type === 'count' && event.count === count)
  const { site } = happenings.at(-1)!
  return write?.site ?? [...callsTo(site)].findLast((it) => it.inImplementation) ?? site
}

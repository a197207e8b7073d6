import type { Change } from './describe-events.ts'
import type { BlockModel } from './heap-model.ts'
import { markOf } from './marks.ts'
import { nameBlock } from './names.ts'
import { code, listOf } from './sentence.ts'

/** What a cycle collector did in this step. `undefined` if the step is not a collector's. */
export function describeCollector({ before, after, beats }: Change): string[] | undefined {
  const changed = (fact: 'note' | 'held'): BlockModel[] =>
    after.blocks.filter((block) => {
      const old = before.blocks.find(({ key }) => key === block.key)
      return old && block.searched && old[fact] !== block[fact]
    })
  const nameAll = (blocks: BlockModel[]): string =>
    blocks.length === 1
      ? nameBlock(after, blocks[0]!)
      : `blocks ${listOf(blocks.map(({ address }) => code(address)))}`
  const only = (type: string): boolean =>
    beats.length > 0 && beats.every(({ event }) => event.type === type)

  if (only('note')) {
    const marked = changed('note')
    if (marked.length === 0) return undefined
    const shown = marked.filter(({ note }) => note)
    return shown.length === 0 ? [] : describeMark(shown[0]!.note!, nameAll(shown), shown.length > 1)
  }
  const held = only('count') ? changed('held') : []
  const [block] = held
  if (!block) return undefined
  if (block.held) return [`the collector holds ${nameAll(held)}: strong goes up by 1.`]
  const tally = `strong ${block.strong + 1}\u00a0→\u00a0${block.strong}`
  return [`the collector lets go of ${nameAll(held)}: ${tally}.`]
}

function describeMark(note: string, name: string, many: boolean): string[] | undefined {
  const mark = markOf(note)
  switch (mark?.kind) {
    case 'adopted':
      return [
        `the search reaches ${name}: strong is ${mark.handles}, with ${mark.explained} adopted.`,
        mark.handles > mark.explained
          ? 'it has an outside owner, so the search stops.'
          : 'it has no outside owner.',
      ]
    case 'still kept':
      return [`an earlier search found an outside owner that leads to ${name}, so this one stops.`]
    case 'visited':
      return [`a trace has reported a handle to ${name}: ${note}.`]
    case 'live':
      return mark.handles > mark.explained
        ? [`${name} has a handle that no trace reported, so it is live.`]
        : [`a live block leads to ${name}, so it is live too.`]
    case 'dead':
      return [
        `no outside owner was found to lead to ${name}. ${many ? 'They are' : 'It is'} marked dead.`,
      ]
    case 'zombie':
      return [`${name} still has a strong handle, and no value. It is a zombie.`]
    default:
      return undefined
  }
}

import type { CallSite } from './call-site.ts'
import type { CheckedBlock } from './checked-block.ts'
import type { CountName, Leak } from './events.ts'
import type { HandleRecord } from './handles.ts'
import { formatAddress, formatLine, formatReport, PLAYBOOK, type Report } from './report.ts'

const LEAKS_SHOWN = 10
const HANDLES_SHOWN = 3
const LINKS_SHOWN = 8

const HIDDEN_CYCLE =
  'Or it is part of a cycle, through a #private field or a closure, which the heap cannot see.'

/** A field of a living value that holds a handle. */
export interface Link {
  holder: CheckedBlock<unknown>
  path: string
}

export type Diagnosis =
  /** `mayBeCycle` if a leaked value could hold the handle out of the heap's sight. */
  | { cause: 'handle-not-dropped'; handles: HandleRecord[]; mayBeCycle: boolean }
  | { cause: 'held-by-destroyed-value'; handles: HandleRecord[] }
  | { cause: 'count-without-handle'; count: CountName }
  | { cause: 'held-by-leak'; count: CountName; link: Link }
  /** Each link leads to the holder of the next, and the last one to the holder of the first. */
  | { cause: 'cycle'; cycle: Link[] }
  | { cause: 'not-freed' }

/** Thrown by `heap.assertNoLeaks()`. */
export class LeakError extends Error {
  override readonly name = 'LeakError'
  readonly leaks: Leak[]

  constructor(leaks: Leak[], caveats: string[] = []) {
    const bytes = leaks.reduce((sum, leak) => sum + leak.size, 0)
    const hidden = leaks.length - LEAKS_SHOWN
    super(
      [
        `${plural(leaks.length, 'block')} leaked, ${bytes} bytes in all`,
        ...leaks.slice(0, LEAKS_SHOWN).map((leak) => leak.message),
        ...(hidden > 0 ? [`… and ${hidden} more`] : []),
        ...caveats,
      ].join('\n\n'),
    )
    this.leaks = leaks
  }
}

export function leakMessage(block: CheckedBlock<unknown>, diagnosis: Diagnosis): string {
  const { address, strong, weak, state, value } = block.info()
  const content = value ? `holds ${value.preview || 'a handle'}` : 'has no value'
  const ending = state === 'moved' ? 'moved out at' : 'destroyed at'
  return formatReport({
    headline: `leak: block ${formatAddress(address)} (strong ${strong}, weak ${weak}) ${content}`,
    moments: [
      ['allocated at', block.allocatedAt?.origin.caller],
      [ending, block.valueEndedAt?.origin.caller],
    ],
    ...explain(block, diagnosis),
  })
}

function explain(
  block: CheckedBlock<unknown>,
  diagnosis: Diagnosis,
): Pick<Report, 'details' | 'advice' | 'entry'> {
  switch (diagnosis.cause) {
    case 'handle-not-dropped':
      return {
        details: listHandles(diagnosis.handles),
        advice: [
          'A block lasts as long as any handle to it (I3). Does every path drop this one?',
          ...(diagnosis.mayBeCycle ? [HIDDEN_CYCLE, cureForCycle([block])] : []),
        ].join('\n'),
        entry: PLAYBOOK.handleNotDropped,
      }
    case 'held-by-destroyed-value':
      return {
        details: listHandles(diagnosis.handles),
        advice: 'A destructor must drop the handles in its value. Try dropFields.',
        entry: PLAYBOOK.heldByDestroyed,
      }
    case 'count-without-handle': {
      const { count } = diagnosis
      const { size, lastEndedAt } = block.owners[count]
      const ended = place(`the last ${count} handle to end did so at`, lastEndedAt)
      return {
        details: [
          `${count} is ${block[count]}, but the block has ${plural(size, `${count} handle`)}`,
          ...(ended ? [ended] : []),
        ],
        advice:
          count === 'weak'
            ? 'A unit of weak was never given up. Is it the implicit one (I4)?'
            : 'A unit of strong was never given up (I2). Which +1 has no -1?',
        entry: PLAYBOOK.neverFreed,
      }
    }
    case 'not-freed':
      return {
        details: ['both counts are 0, and nothing freed it'],
        advice: 'Whoever brings the last count to 0 must free the block (I5).',
        entry: PLAYBOOK.neverFreed,
      }
    case 'held-by-leak': {
      const { holder, path } = diagnosis.link
      const where = field(holder.address, path)
      return { details: [`a ${diagnosis.count} handle to it is in ${where}, which leaked too`] }
    }
    case 'cycle':
      return explainCycle(block, diagnosis.cycle)
  }
}

/** The first member tells the whole story, and the others point to it. */
function explainCycle(block: CheckedBlock<unknown>, cycle: Link[]): ReturnType<typeof explain> {
  const first = cycle[0]?.holder ?? block
  const start = formatAddress(first.address)
  if (block !== first) return { details: [`it is part of the cycle through ${start}`] }

  const steps = cycle.slice(0, LINKS_SHOWN).map(({ holder, path }) => field(holder.address, path))
  if (cycle.length > LINKS_SHOWN) steps.push(`… ${cycle.length - LINKS_SHOWN} more`)
  return {
    details: [`it owns itself through a cycle: ${[...steps, start].join(' → ')}`],
    advice: cureForCycle(cycle.map(({ holder }) => holder)),
    entry: PLAYBOOK.cycle,
  }
}

/** As much of a collector's record of a block as the advice needs. */
type Collectors = Partial<Record<'adoption' | 'tracing', object>>

/** Whoever has called on a collector does not want to hear of weak links. */
function cureForCycle(blocks: CheckedBlock<unknown>[]): string {
  const members = blocks.map(({ member }) => member as Collectors | undefined)
  const traced = members.filter((member) => member?.tracing).length
  if (traced === blocks.length) {
    return 'A traced cycle lasts until collectCycles(). If that has run, does each trace visit every handle?'
  }
  if (members.some((member) => member?.adoption)) {
    return 'An adopted cycle dies at a drop. Is every link adopted? Was the last outside handle moved in, and not dropped?'
  }
  return traced > 0
    ? 'collectCycles() frees a cycle only if all its blocks are traced. Make the others with traced too.'
    : 'No strong count in a cycle can reach 0. Make one of its links weak.'
}

function listHandles(handles: HandleRecord[]): string[] {
  const lines = handles.slice(0, HANDLES_SHOWN).flatMap(({ kind, madeAt, abandonedBy }) => {
    const handle = `a ${kind} handle${place(' made at', madeAt)}`
    if (!abandonedBy) return [`${handle} was never dropped`]
    return [
      `${handle} is still in ${field(abandonedBy.address, abandonedBy.path)},`,
      `whose value was destroyed${place(' at', abandonedBy.destroyedAt)} without dropping it`,
    ]
  })
  const hidden = handles.length - HANDLES_SHOWN
  return hidden > 0 ? [...lines, `… and ${hidden} more`] : lines
}

function place(lead: string, site: CallSite | undefined): string {
  const line = site?.origin.caller
  return line ? `${lead} ${formatLine(line)}` : ''
}

function field(address: number, path: string): string {
  return formatAddress(address) + (path.startsWith('[') ? path : `.${path}`)
}

function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

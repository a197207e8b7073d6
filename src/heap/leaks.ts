import { dropFields } from '../my-rc/drop-fields.ts'
import type { CheckedBlock } from './checked-block.ts'
import type { CountName, Leak, LeakCause } from './events.ts'
import type { HandleRecord } from './handles.ts'
import { type Diagnosis, type Link, leakMessage } from './leak-report.ts'
import { canHide, fieldsOf, handlesIn } from './value-scan.ts'

type AnyBlock = CheckedBlock<unknown>

/** Explains every block that is still allocated. Causes come first, and their effects after. */
export function findLeaks(blocks: AnyBlock[]): Leak[] {
  const survey = surveyValues(blocks)
  const diagnoses = new Map(blocks.map((block) => [block, diagnose(block, survey)]))
  markCycles(diagnoses)

  const isEffect = ({ cause }: { cause: LeakCause }): number => Number(cause === 'held-by-leak')
  return [...diagnoses]
    .map(([block, diagnosis]) => ({
      address: block.address,
      size: block.size,
      cause: diagnosis.cause,
      message: leakMessage(block, diagnosis),
    }))
    .sort((a, b) => isEffect(a) - isEffect(b))
}

/** What the values that are still alive hold. */
interface Survey {
  holders: Map<HandleRecord, Link>
  /** The blocks that lead to a place where the heap cannot look for handles. */
  leadOutOfSight: Set<AnyBlock>
}

function surveyValues(blocks: AnyBlock[]): Survey {
  const living = blocks.filter((block) => block.hasValue)
  // One set for all values keeps the search linear, and stops it at a borrowed neighbour.
  const seen = new Set(living.map((block) => block.value))
  const holders = new Map<HandleRecord, Link>()
  const leadOutOfSight = new Set<AnyBlock>()
  const searched = new Set<unknown>()
  for (const holder of living) {
    const { value, destroy } = holder
    if (canHide(value) || (destroy && destroy !== dropFields)) leadOutOfSight.add(holder)
    // Many blocks may have the same value.
    if (searched.has(value)) continue
    searched.add(value)
    const noting: typeof fieldsOf = function* (object) {
      for (const entry of fieldsOf(object)) {
        if (canHide(entry[1])) leadOutOfSight.add(holder)
        yield entry
      }
    }
    for (const { path, record } of handlesIn(value, Infinity, seen, noting)) {
      holders.set(record, { holder, path })
    }
  }

  // A loop over a set also visits what is added while it runs.
  for (const block of leadOutOfSight) {
    for (const handle of block.owners.strong.list()) {
      const link = holders.get(handle)
      if (link) leadOutOfSight.add(link.holder)
    }
  }
  return { holders, leadOutOfSight }
}

function diagnose(block: AnyBlock, { holders, leadOutOfSight }: Survey): Diagnosis {
  // While strong is above 0, dropping every weak handle would change nothing.
  const count: CountName = block.strong > 0 ? 'strong' : 'weak'
  const handles = block.owners[count].list()
  const loose = handles.filter((handle) => !holders.has(handle))

  if (loose.some((handle) => handle.abandonedBy)) {
    return { cause: 'held-by-destroyed-value', handles: loose }
  }
  if (loose.length > 0) {
    return { cause: 'handle-not-dropped', handles: loose, mayBeCycle: leadOutOfSight.has(block) }
  }
  if (block[count] > handles.length) return { cause: 'count-without-handle', count }

  const link = handles[0] && holders.get(handles[0])
  return link ? { cause: 'held-by-leak', count, link } : { cause: 'not-freed' }
}

/** Follows each block to its holder, and that one to its own. Coming round again is a cycle. */
function markCycles(diagnoses: Map<AnyBlock, Diagnosis>): void {
  const visited = new Set<AnyBlock>()
  for (const start of diagnoses.keys()) {
    const trail: AnyBlock[] = []
    const links: Link[] = []
    let block = start
    while (!visited.has(block)) {
      visited.add(block)
      const diagnosis = diagnoses.get(block)
      if (diagnosis?.cause !== 'held-by-leak') break
      trail.push(block)
      links.push(diagnosis.link)
      block = diagnosis.link.holder
    }

    const entry = trail.indexOf(block)
    if (entry === -1) continue
    const cycle = links.slice(entry).reverse()
    for (const member of trail.slice(entry)) diagnoses.set(member, { cause: 'cycle', cycle })
  }
}

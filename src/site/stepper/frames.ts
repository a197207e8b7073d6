import { LeakError } from '../../heap/leak-report.ts'
import { type Beat, isOneDrop, isRelease, joins, roleOf } from './beats.ts'
import { describe, describeLeaks, describeConsumed } from './describe.ts'
import { blockKey, HeapModel, renumbered } from './heap-model.ts'
import { withoutInnerPointers } from './inner-pointers.ts'
import { markOf } from './marks.ts'
import { EMPTY, homeOf, type Picture, takePicture } from './picture.ts'
import {
  callsTo,
  type Moment,
  type Name,
  pointersIn,
  type Recording,
  type Site,
} from './recording.ts'
import { code, shorten, toSentence } from './sentence.ts'
import type { Step } from './trace.ts'

const LONGEST_MESSAGE = 140

/** A step with no geometry yet. */
export interface Frame extends Omit<Step, 'parts' | 'lines'> {
  site?: Site
  picture: Picture
  isRemark?: boolean
}

export interface Film {
  frames: Frame[]
  output: string[]
}

/** Cuts a recording into the steps that a reader sees. */
export function framesOf(recording: Recording, subject: 'program' | 'test' = 'program'): Film {
  const { moments, error, leaks } = withoutInnerPointers(recording)
  const cutter = new Cutter(pointersIn(recording), searchedIn(recording))
  moments.forEach((moment, index) => cutter.take(moment, moments[index - 1], moments[index + 1]))
  cutter.flush()
  if (error) cutter.fail(error.message, error.site)
  cutter.leak(leaks, subject)
  return { frames: cutter.frames, output: cutter.output }
}

class Cutter {
  readonly frames: Frame[] = []
  readonly output: string[] = []

  readonly #model: HeapModel
  readonly #pointers: Set<number>
  #names: Name[] = []
  #picture = EMPTY
  /** Events that the model has seen and no step has shown. */
  #waiting: Beat[] = []
  #disposal: Extract<Moment, { type: 'dispose' }> | undefined
  /** A handle that has ended only to begin again on another block. */
  #leaving: { handle: number; address?: number } | undefined
  /** The address of a block with no value, until its builder begins or it has an owner. */
  #building: number | undefined

  constructor(pointers: Set<number>, searched: Set<string>) {
    this.#pointers = pointers
    this.#model = new HeapModel(pointers, searched)
  }

  take(moment: Moment, previous?: Moment, next?: Moment): void {
    const { site } = moment
    if ('names' in moment) this.#building = undefined
    switch (moment.type) {
      case 'event':
        return this.#interpret(moment, previous, next)
      case 'print':
        return this.#print(moment.text, site)
      case 'names':
        if (this.#waiting.some(isRelease)) this.flush()
        this.#names = moment.names
        // A builder that is one expression has no statement to mark the moment without a value.
        if (this.#waiting.some(({ event }) => event.type === 'allocate' && !event.value)) {
          this.flush()
        }
        return
      case 'pause':
        this.#names = moment.names
        return this.flush(this.#waiting.some(isRelease) ? undefined : site)
      case 'enter':
        // A clone among the arguments is the caller's doing, so it is marked at the call.
        this.#names = moment.names
        return this.flush(this.#waiting[0]?.site ?? site)
      case 'leave':
        return this.#leave(moment.names, moment.returned, site)
      case 'dispose':
        return this.#dispose(moment)
      case 'remark':
        this.#show([moment.text], site)
        this.frames.at(-1)!.isRemark = true
        return
      case 'unwind':
        this.flush()
        if (this.frames.at(-1)?.report) return
        return this.#show(['an error is thrown, so the scope ends early.'], site)
    }
  }

  /** Makes a step of what has happened since the last one, if there is anything to say of it. */
  flush(site?: Site, { leaving = false, unwrapping = false } = {}): void {
    const beats = this.#waiting
    this.#waiting = []
    const counted = beats.some(({ event }) => event.type === 'count')
    const ended = beats.flatMap(({ event, role }) => {
      if (event.type !== 'handle-ended') return []
      const dropped =
        (counted && !unwrapping) || event.kind === 'borrowed' || event.address === undefined
      this.#model.end(event.handle, role === 'move' ? 'moved' : dropped ? 'dropped' : 'consumed')
      return [event.handle]
    })

    const before = this.#picture
    const after = (this.#picture = takePicture(this.#model, this.#names, before, ended))
    const disposed = this.#disposal?.handles.some((handle) => ended.includes(handle))
    const ending = disposed ? this.#disposal?.scope : undefined
    const clauses = describe({ before, after, beats, ending, leaving, unwrapping })
    if (clauses.length > 0) this.#show(clauses, implementedAt(beats) ?? site ?? beats[0]?.site)
  }

  fail(message: string, site: Site | undefined): void {
    const trap = this.frames.at(-1)?.report?.text
    if (trap && message.includes(trap)) return
    this.#show([`uncaught ${headline(message)}`], site, { kind: 'error', text: message })
  }

  leak(byHeap: Recording['leaks'], subject: string): void {
    const [first, ...rest] = byHeap.flat()
    if (!first) return
    byHeap.forEach((leaks, heap) => {
      for (const { address } of leaks) {
        this.#model.update(blockKey(heap, address), { fault: { kind: 'leak', badge: 'leaked' } })
      }
    })
    this.flush()
    const text = new LeakError([first, ...rest]).message
    this.#show([describeLeaks([first, ...rest], subject)], undefined, { kind: 'leak', text })
  }

  /** Finds the part that an event plays, which may depend on its neighbours. */
  #interpret(moment: Extract<Moment, { type: 'event' }>, previous?: Moment, next?: Moment): void {
    const { event } = moment
    if (event.type === 'handle-ended' && event.kind === 'strong' && this.#isFirstHandle(next)) {
      this.#leaving = event
    } else if (event.type === 'handle-began' && this.#leaving) {
      const { handle, address } = this.#leaving
      this.#leaving = undefined
      this.#model.renumber(handle, event.handle)
      this.#names = renumbered(this.#names, handle, event.handle)
      this.#event({ ...moment, role: 'build', left: address })
    } else if (event.type === 'handle-began' && this.#pointers.has(event.handle)) {
      this.#event({ ...moment, role: 'write' })
    } else {
      const countFollows = next?.type === 'event' && isOneDrop(event, next.event)
      this.#event({ ...moment, role: roleOf(event, previous, next), countFollows })
    }
  }

  /** Straight after a handle's end, with no allocation between, this is `makeMut` at work. */
  #isFirstHandle(moment: Moment | undefined): boolean {
    if (moment?.type !== 'event' || moment.event.type !== 'handle-began') return false
    const { address, kind } = moment.event
    return kind === 'strong' && this.#model.isUnowned(blockKey(moment.heap, address ?? 0))
  }

  #event(beat: Beat): void {
    const { heap, event, site, role } = beat
    if (this.#waiting.length > 0 && !joins(this.#waiting, beat)) {
      this.flush(undefined, { unwrapping: event.type === 'move-out' })
    }
    const user = [...callsTo(site)].find(({ inImplementation }) => !inImplementation)
    this.#model.apply(heap, event, user?.lines[0], beat.access)
    if (event.type === 'allocate' && !event.value) this.#building = event.address
    else if (event.type === 'handle-began' && site?.inImplementation && this.#building) {
      // A reader's `newCyclic` may make several weak handles, and lend any of them.
      if (event.kind === 'weak' && event.address === this.#building) this.#model.lend(event.handle)
      else if (event.kind === 'strong') this.#building = undefined
    }
    if (event.type === 'trap') {
      this.flush()
      const report = { kind: 'trap', text: event.message } as const
      return this.#show(['the heap traps.', headline(event.message)], site, report)
    }
    this.#waiting.push(beat)
    if (role === 'alone') this.flush(site)
  }

  #print(text: string, site: Site | undefined): void {
    this.flush(this.#waiting.length > 0 ? undefined : site)
    const printed = text.split('\n')
    this.output.push(...printed)
    const what =
      printed.length > 1 ? `${printed.length} lines` : text ? code(text) : 'an empty line'
    this.#show([`prints ${what}.`], site)
  }

  /** What a function has built waits for the caller's statement, which gives it a name. */
  #leave(names: Name[], returned: number[], site: Site | undefined): void {
    if (this.#waiting.some(isRelease)) this.flush()
    const loses = takePicture(this.#model, names, this.#picture).places.some(
      ({ place, handle, lent }) =>
        place === 'unnamed' &&
        !lent &&
        !returned.includes(handle) &&
        homeOf(this.#picture, handle)?.place === 'variable',
    )
    if (loses) this.flush()
    this.#names = names
    if (loses) this.flush(site, { leaving: true })
  }

  #dispose(disposal: Extract<Moment, { type: 'dispose' }>): void {
    this.flush(this.#waiting.length > 0 ? undefined : disposal.site)
    this.#disposal = disposal
    for (const handle of disposal.handles) {
      const place = homeOf(this.#picture, handle)
      if (place?.ended)
        this.#show([describeConsumed(this.#picture, place, disposal.scope)], disposal.site)
    }
  }

  #show(clauses: string[], site: Site | undefined, report?: Step['report']): void {
    const says = toSentence(clauses)
    this.frames.push({ site, says, printed: this.output.length, report, picture: this.#picture })
  }
}

/** The line of an implementation that did the most of a step. Telling the heap of a handle is least. */
function implementedAt(beats: Beat[]): Site | undefined {
  const own = beats.filter(({ site, role }) => site?.inImplementation && role !== 'write')
  const deed =
    own.find(({ event }) => event.type === 'free') ?? own.find(({ event }) => !('handle' in event))
  return (deed ?? own[0])?.site
}

/** A collector holds a block before it first marks it, so this has to be known ahead. */
function searchedIn({ moments }: Recording): Set<string> {
  return new Set(
    moments.flatMap((moment) =>
      moment.type === 'event' && moment.event.type === 'note' && markOf(moment.event.text)
        ? [blockKey(moment.heap, moment.event.address)]
        : [],
    ),
  )
}

export function headline(message: string): string {
  return shorten(message.split('\n')[0]!, LONGEST_MESSAGE).replace(/(?<![.?…])$/, '.')
}

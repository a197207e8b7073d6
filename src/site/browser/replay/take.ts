// What the replay of a test and that of a program share.
import { watchHeaps } from '../../../heap/watcher.ts'
import { drawFilm, MOST_STEPS } from '../../stepper/draw.ts'
import { type Film, type Frame, framesOf, headline } from '../../stepper/frames.ts'
import { EMPTY } from '../../stepper/picture.ts'
import { probeFor } from '../../stepper/probe.ts'
import { Recorder } from '../../stepper/recorder.ts'
import type { Moment, Recording, Site } from '../../stepper/recording.ts'
import { toSentence } from '../../stepper/sentence.ts'
import type { Step } from '../../stepper/trace.ts'
import type { Problem } from '../../../runner/verdict.ts'
import { listingsOf, marksAt } from './listings.ts'
import type { Source } from './replay-job.ts'
import type { Ending, Mark, Replay } from './replay.ts'
import { Room } from './room.ts'

/** How a run ended, and so what the last step shows. */
export interface Finale {
  ending: Ending
  /** What there is to draw. */
  recording: Recording
  /** A last step, where the recording has none that says how it ended. */
  closing?: { says: string; site?: Site; report?: Step['report'] }
  /** Lines to mark in the last step, beside those that are running. */
  marks?: Mark[]
}

/** Records one run, on every checked heap, until `replay` is called. */
export class Take {
  readonly recorder: Recorder
  readonly globals: Record<string, unknown>
  readonly #subject: 'program' | 'test'
  readonly #sources: Source[]
  readonly #ownPath: string
  #room = new Room()

  constructor(subject: 'program' | 'test', sources: Source[], ownPath: string) {
    this.#subject = subject
    this.#sources = sources
    this.#ownPath = ownPath
    this.recorder = new Recorder({
      admits: (moment) => this.#room.admits(moment, this.recorder.scopes.size),
    })
    const implementations = sources.filter((it) => it.isImplementation).map(({ path }) => path)
    this.globals = probeFor(this.recorder, implementations)
    watchHeaps({
      event: (event, heap) => this.recorder.event(event, heap),
      startOver: () => {
        this.#room = new Room()
        this.recorder.startOver()
      },
      fieldsOf: (value) => this.recorder.fieldsOf(value),
    })
  }

  /** `text` is as a console writes it, with its line break. */
  print(text: string): void {
    if (text !== '' && !this.recorder.isFull) this.recorder.print(text.replace(/\n$/, ''))
  }

  /** The finale of a run that met a limit. */
  stopped({ message, line }: Problem): Finale {
    const { site } = this.recorder
    const isThere = site?.file === this.#ownPath && site.lines[0] === line
    const at = line === undefined || isThere ? site : siteAt(this.#ownPath, line)
    const closing = closingOn(`the ${this.#subject} does not finish.`, message, at)
    return { ending: 'stopped', recording: this.recorder.soFar(), closing }
  }

  replay(finale: Finale): Replay {
    watchHeaps(undefined)
    const { frames, output } = this.#film(finale)
    const shown = frames.slice(-MOST_STEPS)
    const marks = shown.map(({ site }) => marksAt(site))
    marks.at(-1)?.push(...(finale.marks ?? []))
    const listings = listingsOf(this.#sources, this.#ownPath, marks.flat())
    const code = listings.map(({ text }) => text).join('\n')
    const trace = drawFilm({ frames: shown, output }, code)

    const { excess } = this.#room
    const subject = `The ${this.#subject}`
    const notes = [
      trace.parts.length === 0 &&
        `${subject} puts nothing on a checked heap, so there is nothing to draw.`,
      excess && `${subject} ${excess}, so only its start is drawn. The last step says how it ends.`,
      shown.length < frames.length &&
        `Of ${frames.length} steps, these are the last ${MOST_STEPS}.`,
    ].filter((note) => typeof note === 'string')
    const { ending } = finale
    const remark = shown.findIndex(({ isRemark }) => isRemark)
    const end = ending === 'success' ? undefined : shown.length - 1
    return { trace, listings, marks, ending, start: remark === -1 ? end : remark, notes }
  }

  #film({ recording, closing }: Finale): Film {
    const { frames, output } = framesOf(recording, this.#subject)
    const { isFull } = this.recorder
    if (!closing && frames.length > 0 && !isFull) return { frames, output }

    const { says, site, report } = closing ?? { says: `the ${this.#subject} ends.` }
    const last: Frame = {
      says: toSentence(isFull ? ['the run goes on beyond this drawing.', says] : [says]),
      site,
      report,
      printed: output.length,
      picture: frames.at(-1)?.picture ?? EMPTY,
    }
    return { frames: [...frames, last], output }
  }
}

/** A message is also given in full, if the step's sentence has room for only a part of it. */
export function closingOn(intro: string, message: string, site?: Site): Finale['closing'] {
  const says = `${intro} ${headline(message)}`
  return {
    says,
    site,
    report: says.includes(message) ? undefined : { kind: 'error', text: message },
  }
}

/** A line that a stack trace named. */
export function siteAt(file: string, line: number): Site {
  return { file, lines: [line, line] }
}

/** The index of the trap that a failure's message reports, or -1. */
export function trapIn(moments: Moment[], message: string): number {
  return moments.findLastIndex(
    (it) => it.type === 'event' && it.event.type === 'trap' && message.startsWith(it.event.message),
  )
}

// How much of a run is recorded. A test may make a million blocks, and a drawing cannot show them.
import type { Moment } from '../../stepper/recording.ts'

export const MOST = { blocks: 24, handles: 48, events: 2000, lines: 200, moments: 20_000 }

/** Each moment looks at every open scope, so a deep recursion would take quadratic time. */
const MOST_SCOPES = 100

type Kind = keyof typeof MOST

const TOO_MUCH: Record<Kind, string> = {
  blocks: `makes more than ${MOST.blocks} blocks`,
  handles: `has more than ${MOST.handles} handles at once`,
  events: 'does too much on the heap',
  lines: 'prints too much',
  moments: 'runs too many statements',
}

const CHARS_PER_LINE = 200

export class Room {
  /** Completes "the test …", once a moment has been refused. */
  excess: string | undefined
  readonly #used: Record<Kind, number> = { blocks: 0, handles: 0, events: 0, lines: 0, moments: 0 }

  admits(moment: Moment, openScopes: number): boolean {
    if (openScopes > MOST_SCOPES) this.excess = 'nests its calls too deeply'
    if (moment.type === 'print') {
      const { text } = moment
      return this.#take('lines', text.split('\n').length + Math.floor(text.length / CHARS_PER_LINE))
    }
    if (moment.type !== 'event') return this.#take('moments')
    const { type } = moment.event
    if (type === 'handle-ended') this.#used.handles -= 1
    if (type === 'handle-began' && !this.#take('handles')) return false
    if (type === 'allocate' && !this.#take('blocks')) return false
    return this.#take('events')
  }

  #take(kind: Kind, amount = 1): boolean {
    this.#used[kind] += amount
    if (this.#used[kind] > MOST[kind]) this.excess = TOO_MUCH[kind]
    return !this.excess
  }
}

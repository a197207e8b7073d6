import type { Exercise } from '../../catalogue.ts'
import { Grader } from '../../grader/grader.ts'
import { UsageError } from '../../usage-error.ts'
import { fillWorkspace } from '../../workspace/workspace.ts'
import type { Invocation } from '../invocation.ts'
import { Session, withTypeErrors } from '../session.ts'
import { counted } from '../text/style.ts'
import { watchSaves } from './saves.ts'
import { exerciseScreen, listScreen, type WatchState } from './screens.ts'
import { canRedraw, listen, show } from './terminal.ts'

/** Returns false if there is no terminal and the last verdict was not a pass. */
export async function watch(invocation: Invocation, name?: string): Promise<boolean> {
  const notices: string[] = []
  const session = new Session(invocation, (message) => notices.push(message))
  const named = name === undefined ? undefined : session.find(name)

  const added = fillWorkspace(session.root, session.exercises).length
  if (added > 0 && added < session.exercises.length) {
    notices.push(`Added ${counted(added, 'exercise')} that the workspace lacked.`)
  }
  const { current } = session.progress.read()
  const index = session.exercises.findIndex(({ id }) => id === current)
  const first = named ?? unfinishedFrom(Math.max(0, index), session) ?? session.exercises.at(index)
  if (!first) throw new UsageError('This package has no exercises.')
  return new Watcher(session, first, notices).run()
}

/** The first exercise not yet passed, from `index` on and then from the start. */
function unfinishedFrom(index: number, session: Session): Exercise | undefined {
  const all = session.standings()
  const inTurn = [...all.slice(index), ...all.slice(0, index)]
  return inTurn.find(({ status }) => status !== 'passed')?.exercise
}

class Watcher {
  readonly #session: Session
  readonly #notices: string[]
  readonly #grader = new Grader()
  #state: WatchState
  #stopWatching: (() => Promise<void>) | undefined
  #abort = new AbortController()
  #lastCheck = Promise.resolve()
  #quit: () => void = () => {}
  #crash: (error: unknown) => void = () => {}

  constructor(session: Session, exercise: Exercise, notices: string[]) {
    this.#session = session
    this.#notices = notices
    this.#state = { exercise, checking: true }
  }

  async run(): Promise<boolean> {
    const over = new Promise<void>((resolve, reject) => {
      this.#quit = resolve
      this.#crash = reject
    })
    // A script that pipes in keys, or nothing, still wants the verdict that is on its way.
    const finish = (): void =>
      process.stdin.isTTY ? this.#quit() : void this.#lastCheck.then(this.#quit)
    const restoreTerminal = listen({
      onKey: (key) => (key === 'q' ? finish() : this.#guarded(() => this.#press(key))),
      onResize: () => this.#guarded(() => this.#draw()),
      onEndOfInput: finish,
    })
    try {
      this.#open(this.#state.exercise)
      await over
    } finally {
      this.#abort.abort()
      restoreTerminal()
      await Promise.all([this.#stopWatching?.(), this.#grader.close()])
    }
    const interactive = canRedraw && process.stdin.isTTY
    return interactive || this.#state.attempt?.verdict.status === 'passed'
  }

  #guarded(action: () => void): void {
    try {
      action()
    } catch (error) {
      this.#crash(error)
    }
  }

  #press(key: string): void {
    const { exercise, attempt, extra, cursor } = this.#state
    this.#notices.length = 0
    if (cursor) this.#pressInList(key, cursor)
    else if (key === 'r') this.#check()
    else if (key === 'l') this.#set({ cursor: exercise })
    else if (key === 'n') this.#open(this.#next())
    else if (key === 'p') this.#open(this.#beside(exercise, -1))
    else if (key === 'h') this.#set({ extra: { hints: this.#session.nextHint(exercise) } })
    else if (key === 't') this.#set({ extra: extra === 'task' ? undefined : 'task' })
    else if (key === 's' && attempt?.verdict.status === 'passed') {
      this.#set({ extra: extra === 'solution' ? undefined : 'solution' })
    }
  }

  #pressInList(key: string, cursor: Exercise): void {
    if (key === 'up' || key === 'k') this.#set({ cursor: this.#beside(cursor, -1) })
    else if (key === 'down' || key === 'j') this.#set({ cursor: this.#beside(cursor, 1) })
    else if (key === 'return' || key === 'enter') this.#open(cursor)
    else if (key === 'l' || key === 'escape') this.#set({ cursor: undefined })
  }

  #beside(exercise: Exercise, step: 1 | -1): Exercise {
    const { exercises } = this.#session
    return exercises[exercises.indexOf(exercise) + step] ?? exercise
  }

  #next(): Exercise {
    const { exercise } = this.#state
    const after = this.#session.exercises.indexOf(exercise) + 1
    return unfinishedFrom(after, this.#session) ?? this.#beside(exercise, 1)
  }

  #open(exercise: Exercise): void {
    this.#state = { exercise, checking: true }
    this.#session.progress.setCurrent(exercise.id)
    void this.#stopWatching?.()
    this.#stopWatching = watchSaves(this.#session.pathOf(exercise), () => this.#check())
    this.#check()
  }

  /** A run that is still going is of old code, and may be an endless loop: it is stopped. */
  #check(): void {
    this.#abort.abort()
    const { signal } = (this.#abort = new AbortController())
    this.#lastCheck = this.#checkUntil(signal).catch((error: unknown) => {
      if (!signal.aborted) this.#crash(error)
    })
  }

  async #checkUntil(signal: AbortSignal): Promise<void> {
    this.#set({ checking: true })
    const graded = await this.#session.check(this.#state.exercise, this.#grader, signal)
    signal.throwIfAborted()
    // A hint stays while it is of use. Anything else would push the new verdict out of view.
    const { extra } = this.#state
    const keep = typeof extra === 'object' && graded.verdict.status !== 'passed'
    const done = { checking: false, extra: keep ? extra : undefined }
    if (canRedraw) this.#set({ ...done, attempt: graded })

    const attempt = await withTypeErrors(graded)
    signal.throwIfAborted()
    if (!canRedraw) this.#set({ ...done, attempt })
    else if (attempt.typeErrors.length > 0) this.#set({ attempt })
  }

  #set(change: Partial<WatchState>): void {
    this.#state = { ...this.#state, ...change }
    if (canRedraw || !this.#state.checking) this.#draw()
  }

  #draw(): void {
    const { cursor } = this.#state
    if (cursor) show(listScreen(cursor, this.#session, process.stdout.rows || Infinity))
    else show(exerciseScreen(this.#state, this.#session, this.#notices))
  }
}

import type { Exercise } from '../../../catalogue/catalogue.ts'
import { Grader } from '../../../runner/node/grader.ts'
import { UsageError } from '../../../catalogue/usage-error.ts'
import { fillWorkspace } from '../../workspace/workspace.ts'
import type { Invocation } from '../../terminal/invocation.ts'
import { rebuildIfDamaged } from '../rebuild.ts'
import { reset, whyNoReset } from '../put-back.ts'
import { recheck, recheckIfEdited } from '../recheck.ts'
import { Session, withTypeErrors } from '../session.ts'
import { counted } from '../../../runner/report/wording.ts'
import { watchSaves } from './saves.ts'
import { exerciseScreen, focusOf, listScreen, type WatchState } from './screens.ts'
import { canRedraw, listen, screenHeight, show } from './terminal.ts'

/** Returns false if there is no terminal and the last verdict was not a pass. */
export async function watch(invocation: Invocation, name?: string): Promise<boolean> {
  const notices: string[] = []
  const session = new Session(invocation, (message) => {
    notices.push(message)
    // The next screen may be a while, if this is news of a rebuild.
    if (canRedraw) console.log(`\n${message}`)
  })
  const named = name === undefined ? undefined : session.find(name)

  const added = fillWorkspace(session.root, session.exercises).length
  if (added > 0 && added < session.exercises.length) {
    notices.push(`Added ${counted(added, 'exercise')} that the workspace lacked.`)
  }
  await rebuildIfDamaged(session)
  const setback = await recheckIfEdited(session)
  const { current } = session.progress.read()
  const index = session.exercises.findIndex(({ id }) => id === current)
  const first = named ?? unfinishedFrom(Math.max(0, index), session) ?? session.exercises.at(index)
  if (!first) throw new UsageError('This package has no exercises.')
  // On a stage, the first check says it again.
  if (setback && !session.isOwn(first)) notices.push(setback)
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
  readonly #grader: Grader
  #state: WatchState
  #stopWatching: (() => Promise<void>) | undefined
  #abort = new AbortController()
  #lastCheck = Promise.resolve()
  #quit: () => void = () => {}
  #crash: (error: unknown) => void = () => {}

  constructor(session: Session, exercise: Exercise, notices: string[]) {
    this.#session = session
    this.#notices = notices
    // A save cuts a recheck short, and with it its lane. The other is then ready.
    this.#grader = new Grader({ lanes: session.way === 'own' ? 2 : 1 })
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
    const { exercise, cursor, askingToReset } = this.#state
    this.#notices.length = 0
    if (cursor) this.#pressInList(key, cursor)
    else if (askingToReset) this.#answerReset(key === 'y')
    else if (key === 'r') this.#check('verdict')
    else if (key === 'l') this.#set({ cursor: exercise })
    else if (key === 'n') this.#open(this.#next())
    else if (key === 'p') this.#open(this.#beside(exercise, -1))
    else if (key === 'h') this.#set({ hints: this.#session.nextHint(exercise), focus: 'hints' })
    else if (key === 't') this.#toggle('task')
    else if (key === 's') this.#showSolution()
    else if (key === 'x') this.#askToReset()
  }

  #toggle(focus: 'task' | 'solution'): void {
    const now = focusOf(this.#state, this.#session, screenHeight())
    this.#set({ focus: now === focus ? 'verdict' : focus })
  }

  #showSolution(): void {
    const { exercise, attempt } = this.#state
    if (attempt?.verdict.status === 'passed') return this.#toggle('solution')
    const command = `${this.#session.invocation.command} solution ${exercise.id}`
    this.#notices.push(`The solution comes after a pass. To see it now:\n${command}`)
    this.#set({})
  }

  #askToReset(): void {
    const refusal = whyNoReset(this.#session, this.#state.exercise)
    if (refusal) this.#notices.push(refusal)
    this.#set({ askingToReset: !refusal })
  }

  #answerReset(yes: boolean): void {
    if (!yes) return this.#set({ askingToReset: false })
    const { exercise } = this.#state
    try {
      this.#notices.push(reset(this.#session, exercise))
    } catch (error) {
      // On Windows an editor or a virus scanner can hold the file for a moment.
      this.#notices.push(`Nothing was reset: ${(error as Error).message}`)
    }
    this.#open(exercise)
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
    this.#stopWatching = watchSaves(this.#session.pathOf(exercise), () => this.#saved())
    this.#check()
  }

  #saved(): void {
    this.#notices.length = 0
    // A pass was earned by other code. A failure stays, to be read while the check runs.
    if (this.#state.attempt?.verdict.status === 'passed') {
      this.#state = { ...this.#state, attempt: undefined, focus: undefined }
    }
    this.#check('verdict')
  }

  /** A run that is still going is of old code, and may be an endless loop: it is stopped. */
  #check(focus?: 'verdict'): void {
    this.#abort.abort()
    const { signal } = (this.#abort = new AbortController())
    this.#lastCheck = this.#checkUntil(signal, focus).catch((error: unknown) => {
      if (!signal.aborted) this.#crash(error)
    })
  }

  async #checkUntil(signal: AbortSignal, focus?: 'verdict'): Promise<void> {
    const before = this.#state.focus
    this.#set({ checking: true, setback: undefined })
    await rebuildIfDamaged(this.#session, signal)
    const graded = await this.#session.check(this.#state.exercise, this.#grader, signal)
    signal.throwIfAborted()
    // A new verdict comes into view, unless the learner has asked for something while waiting.
    const done = { checking: false, ...(this.#state.focus === before && { focus }) }
    if (canRedraw) this.#set({ ...done, attempt: graded })

    const attempt = await withTypeErrors(graded)
    signal.throwIfAborted()
    if (!canRedraw) this.#set({ ...done, attempt })
    else if (attempt.typeErrors.length > 0) this.#set({ attempt })

    if (!this.#session.isOwn(attempt.exercise)) return
    const setback = await recheck(this.#session, [attempt], this.#grader, signal)
    if (setback || canRedraw) this.#set({ setback })
  }

  #set(change: Partial<WatchState>): void {
    this.#state = { ...this.#state, ...change }
    if (canRedraw || !this.#state.checking) this.#draw()
  }

  #draw(): void {
    const { cursor } = this.#state
    if (cursor) show(listScreen(cursor, this.#session, screenHeight()))
    else show(exerciseScreen(this.#state, this.#session, this.#notices, screenHeight()))
  }
}

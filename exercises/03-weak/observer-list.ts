import { MyRc, type MyWeak } from 'reinventing-rc'

export interface Observer {
  notify(message: string): void
}

/** Passes messages to observers, and keeps none of them alive. */
export class ObserverList {
  // TODO: a field for the entries

  /** Adds an observer to the end of the list. `observer` is lent. */
  subscribe(observer: MyRc<Observer>): void {
    // TODO
    throw new Error('TODO: write ObserverList.subscribe')
  }

  /** How many of the observers are alive. */
  get size(): number {
    // TODO
    throw new Error('TODO: write ObserverList.size')
  }

  /** Notifies the living observers in order, and lets go of the dead ones. */
  emit(message: string): void {
    // TODO
    throw new Error('TODO: write ObserverList.emit')
  }

  /** Lets go of every observer. */
  [Symbol.dispose](): void {
    // TODO
    throw new Error('TODO: write ObserverList.[Symbol.dispose]')
  }
}

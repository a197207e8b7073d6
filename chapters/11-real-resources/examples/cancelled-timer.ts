import { MyRc } from 'reinventing-rc'
import { IntrusiveList, Link } from '../intrusive-list.ts'

const running = new IntrusiveList<Timer>()

class Timer {
  readonly #link: Link<Timer> = new Link(this)

  constructor(readonly fire: () => void) {
    running.push(this.#link)
  }

  [Symbol.dispose](): void {
    this.#link[Symbol.dispose]()
  }
}

const reply = MyRc.new(
  new Timer(() => {
    console.log('the reply came')
    reply.drop()
    timeout.drop()
  }),
)
const timeout = MyRc.new(new Timer(() => console.log('timed out')))
using _autosave = MyRc.new(new Timer(() => console.log('saved')))

for (const timer of running) timer.fire()

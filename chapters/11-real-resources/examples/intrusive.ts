class Timer {
  previous: Timer = this
  next: Timer = this

  constructor(readonly name: string) {}

  linkBefore(other: Timer): void {
    this.previous = other.previous
    this.next = other
    this.previous.next = other.previous = this
  }

  [Symbol.dispose](): void {
    this.previous.next = this.next
    this.next.previous = this.previous
    this.previous = this.next = this
  }
}

const running = new Timer('head of the ring')
using autosave = new Timer('autosave')
{
  using tooltip = new Timer('tooltip')
  tooltip.linkBefore(running)
  autosave.linkBefore(running)
  console.log('first:', running.next.name)
}
console.log('first:', running.next.name)

/** Stands in for a real file, and prints what happens to it. */
export class LogFile {
  #closed = false

  constructor(readonly name: string) {
    console.log(`open ${name}`)
  }

  write(text: string): void {
    if (this.#closed) throw new Error(`${this.name} is closed`)
    console.log(`write ${text}`)
  }

  [Symbol.dispose](): void {
    this.#closed = true
    console.log(`close ${this.name}`)
  }
}

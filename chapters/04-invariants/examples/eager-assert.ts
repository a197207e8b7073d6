const enabled = false
let messages = 0

function assert(holds: boolean, message: string): void {
  if (enabled && !holds) throw new Error(message)
}

function explain(weak: number): string {
  messages += 1
  return `weak is ${weak}`
}

for (let weak = 1; weak <= 1000; weak++) assert(weak >= 1, explain(weak))
console.log('messages built with assertions off:', messages)

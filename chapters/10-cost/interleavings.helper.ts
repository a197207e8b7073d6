// Tries every order in which threads could take their steps on one shared count.
// A function cannot be paused, so a thread is stopped by a throw at its next step, and
// resumed by running it again with the answers that it has had so far.

const MAX_STEPS = 12

class Paused {
  constructor(method, args) {
    this.method = method
    this.args = args
  }
}

/** What each call leaves in the count. */
const EFFECTS = {
  load: (count) => count,
  store: (_count, next) => next,
  add: (count, amount) => count + amount,
  compareExchange: (count, expected, next) => (count === expected ? next : count),
}

/** A shared count, each of whose calls is answered by `step`. */
function countOf(step) {
  return Object.fromEntries(
    Object.keys(EFFECTS).map((method) => [method, (...args) => step(method, args)]),
  )
}

/**
 * Runs `work` while another thread clones after each of its first `times` steps. The
 * `count` that it returns leaves those clones out.
 */
export function overtaken(start, work, times) {
  let [count, clones] = [start, 0]
  const step = (method, args) => {
    const found = count
    count = EFFECTS[method](count, ...args)
    if (clones < times) {
      clones += 1
      count += 1
    }
    return found
  }
  const result = work(countOf(step))
  return { result, count: count - clones }
}

/** Runs a thread up to its first step that has no answer yet, or to its end. */
function resume(work, answers) {
  const left = [...answers]
  const step = (method, args) => {
    if (left.length === 0) throw new Paused(method, args)
    return left.shift()
  }
  try {
    return { result: work(countOf(step)) }
  } catch (error) {
    if (error instanceof Paused) return { next: error }
    throw error
  }
}

/**
 * Yields each way that `threads`, which are `[name, work]` pairs, can end when the count
 * starts at `start`: the final `count`, each thread's result, and the `story` in words.
 */
export function* interleavings(start, threads) {
  const label = (index) => `${'ABC'[index]} (${threads[index][0]})`.padEnd(12)

  function* explore(count, answers, lines) {
    const story = [`With the count at ${start}, and the steps in this order:`, ...lines]
    const states = threads.map(([, work], index) => resume(work, answers[index]))
    if (states.every(({ next }) => !next)) {
      const results = states.map(({ result }) => result)
      yield { count, results, story: story.join('\n') }
    }
    for (const [index, { next }] of states.entries()) {
      if (!next) continue
      if (answers[index].length === MAX_STEPS) {
        const advice = 'It must finish even if the other threads never run again.'
        throw new Error([...story, `This thread is still going. ${advice}`].join('\n'))
      }
      const { method, args } = next
      const after = EFFECTS[method](count, ...args)
      const call = `${method}(${args.join(', ')})`.padEnd(22)
      const line = `  ${label(index)} ${call} ${count} → ${after}`
      const answered = answers.with(index, [...answers[index], count])
      yield* explore(after, answered, [...lines, line])
    }
  }

  yield* explore(start, Array(threads.length).fill([]), [])
}

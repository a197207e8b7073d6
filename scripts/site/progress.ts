// A build is silent for longer than anyone waits without wondering.

export const BUILD_NOTICE =
  'Building the book, which runs every example in it. That takes about two minutes on two cores, ' +
  'and is not done again until its sources change.'

const TICK_MS = 15_000

export function secondsSince(began: number): number {
  return Math.round((performance.now() - began) / 1000)
}

/** Says that there is a build, if `work` calls `onStale`, and counts the time until it ends. */
export async function withProgress<T>(work: (onStale: () => void) => Promise<T>): Promise<T> {
  const began = performance.now()
  const ticks = setInterval(() => console.log(`Still building: ${secondsSince(began)} s`), TICK_MS)
  try {
    return await work(() => console.log(BUILD_NOTICE))
  } finally {
    clearInterval(ticks)
  }
}

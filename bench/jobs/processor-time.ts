/** In nanoseconds. It leaves out other programs, which a long run cannot hope to avoid. */
export function processorTime(work: () => void): number {
  globalThis.gc!()
  const before = process.cpuUsage()
  work()
  const { user, system } = process.cpuUsage(before)
  return (user + system) * 1000
}

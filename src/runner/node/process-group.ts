/**
 * Whether a supervisor leads a process group, which takes in whatever a learner's code starts.
 * Windows has no such groups, but there Node ends a process's children with it.
 */
export const hasGroups = process.platform !== 'win32'

export function killWithChildren(pid: number): void {
  try {
    process.kill(hasGroups ? -pid : pid, 'SIGKILL')
  } catch {
    // They have all ended already.
  }
}

/** Makes valgrind stop at the first invalid access, free or lost block, and say nothing else. */
export const VALGRIND_FLAGS = [
  '--quiet',
  '--error-exitcode=99',
  '--exit-on-first-error=yes',
  '--leak-check=full',
  '--show-leak-kinds=definite',
  '--errors-for-leak-kinds=definite',
  '--num-callers=50',
]

/**
 * Leaves out of valgrind's lines what differs between runs and machines: the process id, addresses,
 * and every frame that is not in one of `files`. The program's own lines stay as they are.
 */
export function portableReport(output: string, files: string[]): string {
  let isFirstFrame = true
  return output
    .split('\n')
    .flatMap((line) => {
      const said = /^==\d+== ?(.*)/.exec(line)?.[1]
      if (said === undefined) return line
      if (said.trim() === '' || said.startsWith('Exit program on first error')) return []
      if (!/^ +(at|by) 0x/.test(said)) {
        isFirstFrame = true
        return said.replace(/0x[\da-f]+/gi, '0x…').replace(/ in loss record .*/, '')
      }

      const [, path = '', file = '', number] = /: (.+) \((.+):(\d+)\)$/.exec(said) ?? []
      if (!files.includes(file)) return []
      const word = isFirstFrame ? 'at' : 'by'
      isFirstFrame = false
      return `   ${word} ${lastName(path)} (${file}:${number})`
    })
    .join('\n')
}

/** `drop`, of `<a::MyRc<T> as core::ops::Drop>::drop`. The rest depends on how rustc mangles names. */
function lastName(path: string): string {
  const bare = path.replace(/<[^<>]*>/g, '')
  return bare === path ? (path.split('::').findLast(Boolean) ?? path) : lastName(bare)
}

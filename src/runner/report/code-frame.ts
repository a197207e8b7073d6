// How much of a test to show around a failure, in the terminal and in the page.

/** How far up from a failing assertion to look for the start of its test. */
const MAX_TEST_LINES = 12

export function testLabel(file: string): string {
  return `in the tests, ${file.split('/').slice(-2).join('/')}`
}

/** How many lines to show with `line`: its whole statement, and maybe what led up to it. */
export function testContext(
  source: string,
  line: number,
  fromItsStart: boolean,
): [above: number, below: number] {
  const lines = source.split('\n')
  const upwards = lines.slice(0, line).reverse().slice(0, MAX_TEST_LINES)
  const start = upwards.findIndex((text) => /^\s*(test|it)\b/.test(text))
  const above = !fromItsStart ? 0 : start === -1 ? 2 : start
  return [above, linesToClose(lines.slice(line - 1))]
}

/** How many more lines it takes to close the brackets that the first line opens. */
function linesToClose(lines: string[]): number {
  let depth = 0
  const last = lines.slice(0, MAX_TEST_LINES / 2).findIndex((text) => {
    depth += text.split(/[([{]/).length - text.split(/[)\]}]/).length
    return depth <= 0
  })
  return Math.max(0, last)
}

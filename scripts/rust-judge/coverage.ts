import { OPERATION_NAMES, type Output } from '../../chapters/rust-judge/operations.ts'

/** The states in which implementations go wrong, each by the line of output that shows it. */
const OUTCOMES: Record<string, RegExp> = {
  'a drop is not the last': /^drop: {2}\|/,
  'a drop destroys three values or more': /^drop: (.*destroy #){3}/,
  'an upgrade succeeds': /^upgrade: \S+ gives #/,
  'an upgrade fails': /^upgrade: \S+ gives none/,
  'a destructor upgrades': /^drop: destroy .* gives #/,
  'a destructor fails to upgrade': /^drop: destroy .* gives none/,
  'a destructor keeps what it upgraded': /; kept/,
  'a destructor panics in a drop': /^drop: .*destructor panics/,
  'values are destroyed after a destructor panicked': /destructor panics; destroy/,
  'a nested destructor panics': /destroy #.*destroy #.*destructor panics/,
  'a destructor panics in set': /; set #.*destructor panics/,
  'getMut is refused for a strong handle': /^getMut: at [2-9]\/0; refused/,
  'getMut is refused for a weak handle': /^getMut: at 1\/[1-9]; refused/,
  'getMut edits': /^getMut: at 1\/0; edit/,
  'getMut sets': /^getMut: at 1\/0; set/,
  'getMut replaces': /^getMut: at 1\/0; replace/,
  'makeMut is alone': /^makeMut: at 1\/0/,
  'makeMut leaves weak handles behind': /^makeMut: at 1\/[1-9]/,
  'makeMut clones': /^makeMut: .*copy #/,
  'makeMut clones a value that holds handles': /^makeMut: .*clone #\d+; holds .*gives .*copy #/,
  'makeMut ends as the last owner': /^makeMut: .*copy #\d+; destroy/,
  'a clone panics in makeMut': /^makeMut: .*clone panics/,
  'unwrapOrClone ends as the last owner': /^unwrapOrClone: .*copy #\d+; destroy/,
  'a clone panics in unwrapOrClone': /^unwrapOrClone: .*clone panics/,
  ...Object.fromEntries(
    ['tryUnwrap', 'intoInner', 'unwrapOrClone'].flatMap((name) => [
      [`${name} is alone`, new RegExp(`^${name}: at 1/0`)],
      [`${name} leaves weak handles behind`, new RegExp(`^${name}: at 1/[1-9]`)],
      [`${name} is shared`, new RegExp(`^${name}: at [2-9]`)],
    ]),
  ),
  ...Object.fromEntries(
    ['ptrEq', 'weakPtrEq', 'asPtr', 'weakAsPtr', 'uninitUpgrade', 'assumeInit'].flatMap((name) =>
      [true, false].map((result) => [`${name} says ${result}`, new RegExp(`^${name}: ${result}`)]),
    ),
  ),
  'a decrement is the last': /^decrement: destroy/,
  'a script leaks a cycle': /^end \[[1-9]/,
  'a script frees every block': /^end \[0/,
}

/** How often each operation really ran, and each outcome came about. */
export function coverageOf(
  outputs: Output[],
  names: string[] = OPERATION_NAMES,
  outcomes = OUTCOMES,
): Record<string, number> {
  const lines = outputs.flat()
  const counts: Record<string, number> = Object.fromEntries(names.map((name) => [name, 0]))
  for (const line of lines) {
    const name = line.slice(0, line.indexOf(':'))
    if (name in counts) counts[name]! += 1
  }
  for (const [outcome, pattern] of Object.entries(outcomes)) {
    counts[outcome] = lines.filter((line) => pattern.test(line)).length
  }
  return counts
}

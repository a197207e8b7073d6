// What a new exercise starts as. It works, so that its author changes one file at a time.

export function page(id: string, kind: string, order: number): string {
  const title = id.replaceAll('-', ' ').replace(/^./, (letter) => letter.toUpperCase())
  return `---
kind: ${kind}
order: ${order}
---

# ${title}

TODO: a scenario in a few lines, then what the reader is to write.

## Hint

TODO: a question.

## Hint

TODO: the idea.

## Hint

TODO: the shape of the code.

## Solution

TODO: why the answer works. The page adds the code itself.
`
}

const withBody = (body: string): string => `import type { MyRc } from 'reinventing-rc'

/** Returns a second owner of the value. */
export function share<T>(handle: MyRc<T>): MyRc<T> {
  ${body}
}
`

export const starter = withBody("throw new Error('TODO: write share')")
export const solution = withBody('return handle.clone()')
export const mistake = { find: 'handle.clone()', replace: 'handle' }

export function tests(id: string): string {
  return `import { MyRc } from 'reinventing-rc'
import { expect, test } from 'vitest'
import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'
import { share } from './${id}.ts'

underCheckedHeap()

test('the value has one more owner', () => {
  using first = MyRc.new('notes')
  using second = share(first)
  expect(MyRc.strongCount(second)).toBe(2)
})
`
}

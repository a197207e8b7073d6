// A shared link holds a program, and that program imports the book's files by their paths.
import { expect, test } from 'vitest'
import { runExample } from '../../src/site/book/run-example.ts'

test.each([
  ['12-adoption', ''],
  ['13-tracing', 'collectCycles()'],
])('a program that imports the released rooms of %s still runs', async (chapter, ending) => {
  const source = `import { collectCycles } from 'reinventing-rc/tracing'
    import { door, room } from '../rooms.ts'
    const hall = room('hall')
    door(hall, hall)
    hall.drop()
    ${ending}`
  const beside = `chapters/${chapter}/examples/quiz-${ending ? 'when' : 'tail'}.ts`
  expect(await runExample(beside, { transform: () => source })).toEqual({
    output: 'destroyed hall',
  })
})

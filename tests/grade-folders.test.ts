import { join, relative } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { listExercises } from '../src/catalogue/catalogue.ts'
import { chapterNumber, inChapters } from '../src/workshop/class/chapters.ts'
import { findSubmissions } from '../src/workshop/class/submissions.ts'
import { scratchFolder } from './command.helper.ts'
import { writeFiles } from './grade.helper.ts'

/** `paths` that end in a slash are workspaces. Gives each learner's workspace by name. */
function find(paths, ...args) {
  const cwd = scratchFolder(onTestFinished)
  const files = paths.map((path) => [path.replace(/\/$/, '/03-weak/x.ts'), ''])
  writeFiles(cwd, Object.fromEntries(files))
  const notes = []
  const found = findSubmissions(args, { cwd, command: 'rc' }, (note) => notes.push(note))
  const learners = found.map(({ name, workspace }) => [
    name,
    relative(cwd, workspace).replaceAll('\\', '/'),
  ])
  return { learners, notes: notes.join('\n') }
}

describe('folders', () => {
  test('stray files are skipped with a word, and an empty folder is still a learner', () => {
    const paths = ['c/ann/', 'c/bob/x.txt', 'c/list.xlsx', 'c/__MACOSX/ann/', 'c/.DS_Store']
    const { learners, notes } = find(paths, 'c/*')
    expect(learners.map(([name]) => name)).toEqual(['ann', 'bob'])
    expect(notes).toContain('list.xlsx: it is not a folder')
    expect(notes).toContain('bob holds no workspace')
  })

  test('two folders of one name are told apart, and one folder given twice counts once', () => {
    const { learners } = find(
      ['mon/sam/', 'tue/sam/', 'tue/kim/'],
      ...['mon/sam', 'tue/sam', 'tue/kim', './tue/kim/'],
    )
    expect(learners.map(([name]) => name)).toEqual(['mon/sam', 'tue/sam', 'kim'])
  })

  test('a workspace is found further down, but never among the solutions of a clone', () => {
    const clone = ['chapters', 'exercises', 'solutions', 'node_modules/x'].flatMap((it) => [
      `ann/${it}/`,
      `bob/${it}/`,
    ])
    const { learners } = find([...clone, 'ann/work/', 'cy/cy/rc/'], 'ann', 'bob', 'cy')
    expect(learners).toEqual([
      ['ann', 'ann/work'],
      ['bob', 'bob'],
      ['cy', 'cy/cy/rc'],
    ])
  })

  test("one learner's two workspaces are not guessed between, and stop nobody else", () => {
    const { learners, notes } = find(['ann/new/', 'ann/old/', 'bob/'], 'ann', 'bob')
    expect(learners).toEqual([
      ['ann', 'ann'],
      ['bob', 'bob'],
    ])
    expect(notes).toContain(`Choose from: ${join('ann', 'new')}, ${join('ann', 'old')}`)
  })

  test.each([
    ['c', 'c holds 2 workspaces, and a learner has one.\nIf it is the class: rc grade c/*'],
    ['c/anne', 'There is no folder "c/anne".'],
    ['d/*', 'There is no folder "d/*".'],
    ['c/list.txt', 'There is no folder to grade.'],
  ])('%s is refused', (arg, message) => {
    expect(() => find(['c/ann/', 'c/bob/work/', 'c/list.txt'], arg)).toThrow(message)
  })
})

describe('--chapters', () => {
  const exercises = listExercises()

  test.each([
    ['1-4', [1, 2, 3, 4]],
    ['10, 0,02-03,3', [0, 2, 3, 10]],
    ['03-weak', [3]],
  ])('%s', (list, numbers) => {
    expect([...new Set(inChapters(exercises, list).map(chapterNumber))]).toEqual(numbers)
  })

  test.each(['', '4-1', '1-99', '1,', 'weak', '1.5'])('%j is refused', (list) => {
    expect(() => inChapters(exercises, list)).toThrow('The chapters run from 0 to 14.')
  })
})

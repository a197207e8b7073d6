import {
  append,
  childNames,
  newFolder,
} from '../../../solutions/07-cycles/tree-with-parents.ts'

using home = newFolder('home', () => {})
for (const name of ['docs', 'music']) {
  using child = newFolder(name, () => {})
  append(home, child)
}
console.log(childNames(home))

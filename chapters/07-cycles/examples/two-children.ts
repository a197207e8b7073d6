import { append, childNames, newFolder } from '../tree-with-parents.ts'

using home = newFolder('home', () => {})
for (const name of ['docs', 'music']) {
  using child = newFolder(name, () => {})
  append(home, child)
}
console.log(childNames(home))

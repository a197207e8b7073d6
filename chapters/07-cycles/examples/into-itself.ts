import { append, newFolder, pathOf } from '../tree-with-parents.ts'

using home = newFolder('home', () => console.log('destroyed home'))
using docs = newFolder('docs', () => console.log('destroyed docs'))
append(home, docs)
console.log(pathOf(docs))

try {
  append(docs, home)
} catch (error) {
  console.log(String(error))
}

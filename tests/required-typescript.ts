// Stands in for `typescript` in tests. To `import` it, Node first scans its 9 MB for the names of
// exports, which doubles the time that each test file spends loading it.
import { createRequire } from 'node:module'
import type ts from 'typescript'

export default createRequire(import.meta.url)('typescript') as typeof ts

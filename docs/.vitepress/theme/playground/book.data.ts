// VitePress runs this in Node, and gives the playground what `load` returns.
import { readApi } from '../../../../src/site/book/api.ts'
import type { Examples } from '../../../../src/site/browser/playground/address.ts'
import type { Implementation } from '../../../../src/site/browser/playground/implementations.ts'
import { apiExamples, bookExamples } from '../../playground/examples.ts'
import { listImplementations } from '../../playground/implementations.ts'

interface Book {
  examples: Examples
  implementations: Implementation[]
}

export declare const data: Book

export default {
  watch: ['../../../../{chapters,docs,docs/appendix}/{,*/}examples/*.ts'],
  load(): Book {
    const api = readApi()
    return {
      examples: { ...bookExamples(), ...apiExamples(api) },
      implementations: listImplementations(api),
    }
  },
}

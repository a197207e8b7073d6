import { Runner } from '../../../../src/site/browser/runs/runner.ts'

let runner: Runner | undefined

/** It outlives the page, so that the next exercise finds the compiler already started. */
export function sharedRunner(): Runner {
  return (runner ??= new Runner())
}

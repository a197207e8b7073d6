import { BaseSequencer, type TestSpecification } from 'vitest/node'

/** Runs the test files whose paths match before the others. */
export function startingWith(paths: RegExp): typeof BaseSequencer {
  const rank = ({ moduleId }: TestSpecification): number => (paths.test(moduleId) ? 0 : 1)
  return class extends BaseSequencer {
    override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
      return (await super.sort(files)).toSorted((a, b) => rank(a) - rank(b))
    }
  }
}

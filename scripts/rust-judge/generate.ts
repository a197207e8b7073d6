import fc from 'fast-check'
import {
  LIBRARY_LEVEL,
  OPERANDS,
  OPERATION_NAMES,
  type Operation,
  OPERATIONS,
  type OperationTable,
  type Script,
  type Step,
} from '../../chapters/rust-judge/operations.ts'

/** Too few to nest destructors past the depth at which ours start to queue. */
const MAX_STEPS = 120

/** How much more often a script draws the operations of the level that it is about. */
const EMPHASIS = 4

const LEVELS = [...new Set(OPERATION_NAMES.map((name) => OPERATIONS[name].level))]

/** A step with an operation up to `level`. Those of the level `focus` come more often. */
export function arbitraryStep<Name extends string = Operation>(
  level: number,
  focus?: number,
  operations: OperationTable = OPERATIONS,
): fc.Arbitrary<Step<Name>> {
  const weighted = Object.entries(operations).flatMap(([name, { level: from, weight }]) => {
    const length = from > level ? 0 : from === focus ? weight * EMPHASIS : weight
    return Array.from({ length }, () => name as Name)
  })
  const operand = fc.nat(OPERANDS - 1)
  return fc.tuple(fc.constantFrom(...weighted), operand, operand)
}

/**
 * For each level, `each` scripts that its snapshot can run, and `each` that are about the same
 * operations but mix in all the others.
 */
export function randomScripts(seed: number, each: number): Script[] {
  const mixes = LEVELS.flatMap((focus) => [
    { level: focus, focus },
    { level: LIBRARY_LEVEL, focus },
  ])
  return mixes.flatMap(({ level, focus }, index) => {
    // With no drop, level 1 only piles up handles.
    const lengths = level === 1 ? { maxLength: 12 } : { minLength: 20, maxLength: MAX_STEPS }
    const steps = fc.array(arbitraryStep(level, focus), { ...lengths, size: 'max' })
    // fast-check's bias towards short arrays would leave most scripts too short to build anything.
    const options = { seed: seed * mixes.length + index, numRuns: each, unbiased: true }
    return fc.sample(steps, options).map((steps) => ({ level, steps }))
  })
}

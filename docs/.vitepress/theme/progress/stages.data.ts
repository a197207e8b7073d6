// The ids of the stages, in order. VitePress runs `load` at build time and ships only its result.
import { listExercises } from '../../../../src/catalogue/catalogue.ts'
import { stageIds } from '../../../../src/site/browser/store/overview.ts'

export declare const data: string[]

export default { load: (): string[] => stageIds(listExercises()) }

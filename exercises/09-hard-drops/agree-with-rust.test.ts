import { agreeWithRust } from '../../chapters/09-hard-drops/rust.suite.ts'
import { testStage } from '../../chapters/stage.helper.ts'
import * as yours from './agree-with-rust.ts'

testStage(agreeWithRust, yours)

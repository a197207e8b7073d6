// What the chapter's files offer a program. Whatever else they export is for each other.
export { MyRc, MyWeak, RcMut, setDebugAssertions, type Unwrapped } from './my-rc.ts'
export { adopt, unadopt } from './adoption.ts'

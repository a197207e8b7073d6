export { adopt, unadopt } from './adopt.ts'

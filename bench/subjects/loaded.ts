// Plain handles, in a program that has imported both collectors.
import 'reinventing-rc/adopt'
import 'reinventing-rc/tracing'

export { default } from './ours.ts'

import { expose } from 'comlink'
import { Jobs } from './jobs.ts'
import { READY } from './protocol.ts'

expose(Jobs)
postMessage(READY)

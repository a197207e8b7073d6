import { expose } from 'comlink'
import { TypeService } from './type-service.ts'

expose(TypeService)

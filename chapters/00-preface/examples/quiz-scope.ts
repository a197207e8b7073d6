import { LogFile } from './file.ts'

{
  using first = new LogFile('a')
  using second = new LogFile('b')
}
console.log('end')

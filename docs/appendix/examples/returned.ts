import { MyRc } from 'reinventing-rc'

function open(name: string): MyRc<string> {
  using file = MyRc.new(name, () => console.log('closed'))
  if (!name.endsWith('.txt')) throw new Error('Not a text file')
  return file.move()
}

using log = open('log.txt')
console.log('writing to', log.value)

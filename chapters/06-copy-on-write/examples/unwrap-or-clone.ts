import { MyRc } from '../my-rc.ts'

function copy(words: string[]): string[] {
  console.log('copying')
  return [...words]
}

const first = MyRc.new(['pear', 'apple', 'fig'])
const second = first.clone()

console.log(MyRc.unwrapOrClone(first, copy).sort().join(' '))
console.log(MyRc.unwrapOrClone(second, copy).reverse().join(' '))

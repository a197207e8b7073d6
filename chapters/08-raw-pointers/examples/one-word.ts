import { MyRc } from 'reinventing-rc'
import { type Engine, underlineMistakes } from '../one-from-raw-too-many.ts'

const engine: Engine = {
  filterWords: (text, keep, userData) =>
    text.split(' ').filter((word) => keep(word, userData)),
  underline: (word) => console.log(`underlined ${word}`),
  whenIdle: (run, userData) => run(userData),
}

const dictionary = MyRc.new({
  has: (word: string) => word === 'the',
  save: () => console.log('saved'),
})
underlineMistakes(engine, 'teh', dictionary)
console.log(dictionary.value.has('the'))
dictionary.drop()

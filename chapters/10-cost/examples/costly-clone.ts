import { MyRc } from 'reinventing-rc'

function copy(pixels: number[]): number[] {
  console.log('copied every pixel')
  return [...pixels]
}

function withDot(given: MyRc<number[]>): MyRc<number[]> {
  using guard = MyRc.makeMut(given, copy)
  guard.value[0] = 9
  return given
}

const first = MyRc.new([0, 0, 0])
const second = withDot(first.clone())
first.drop()
const third = withDot(second.move())
third.drop()

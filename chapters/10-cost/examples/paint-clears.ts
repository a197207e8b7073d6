import { Layer, load } from '../needless-clones.ts'

let state = 'live'
using layer = new Layer()
layer.take(load({ name: 'grass', pixels: 64 }, () => void (state = 'destroyed')))

layer.draw(0, (texture) => {
  layer.clear()
  console.log(`painting with ${state} ${texture.name}`)
})

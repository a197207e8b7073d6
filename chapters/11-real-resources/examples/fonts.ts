import { Interner } from '../interner.ts'

const fonts = new Interner(
  (name: string) => `${name}.ttf`,
  (font) => console.log(`unloaded ${font}`),
)

const title = fonts.intern('serif')
const body = fonts.intern('serif')
title.drop()
body.drop()
console.log('entries:', fonts.size)

import { collectCycles, type MyRc, traced } from '../index.ts'
import { TracedRoom } from '../room.ts'

const hall = traced(new TracedRoom<MyRc<unknown>>('hall'))
const cellar = traced(new TracedRoom<MyRc<unknown>>('cellar'))
hall.value.add(cellar.clone())
cellar.value.add(hall.clone())

cellar.drop()
console.log(collectCycles())

hall.drop()
console.log(collectCycles())

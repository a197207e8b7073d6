import { MyRc } from '../my-rc.ts'

const file = MyRc.new('notes.md', (name) => console.log(`closed ${name}`))
const jobs = { spelling: file.clone(), links: file.clone(), index: file.move() }

for (const [job, handle] of Object.entries(jobs)) {
  const mine = MyRc.intoInner(handle)
  console.log(mine === undefined ? `${job} is done` : `${job} uploads ${mine}`)
}

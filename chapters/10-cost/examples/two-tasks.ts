import { MyRc } from 'reinventing-rc'

async function upload(name: string, given: MyRc<string>): Promise<void> {
  using image = given
  await Promise.resolve()
  console.log(`${name} is done, and sees ${MyRc.strongCount(image)} owner(s)`)
}

const forA = MyRc.new('grass', (name) => console.log(`destroyed ${name}`))
const forB = forA.clone()
await Promise.all([upload('A', forA), upload('B', forB)])

import { MyRc } from 'reinventing-rc'

async function upload(name: string, given: MyRc<string>): Promise<void> {
  using image = given
  await Promise.resolve()
  console.log(`${name} is done, and sees ${MyRc.strongCount(image)} owner(s)`)
}

const image = MyRc.new('grass', (name) => console.log(`destroyed ${name}`))
await Promise.all([upload('A', image.clone()), upload('B', image.move())])

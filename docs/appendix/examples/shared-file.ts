import { MyRc } from 'reinventing-rc'

const file = MyRc.new({
  async [Symbol.asyncDispose](): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve))
    console.log('flushed and closed')
  },
})
{
  await using writer = file.clone()
  await file.dropAsync()
  console.log('owners:', MyRc.strongCount(writer))
}
console.log('done')

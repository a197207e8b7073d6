import { MyRc } from 'reinventing-rc'

/** Stands for a buffer that the camera has lent us. */
export function frame(name: string): MyRc<string> {
  return MyRc.new(name, () => console.log(`${name} goes back to the camera`))
}

export interface Callbacks<Data> {
  retain(userData: Data): void
  play(userData: Data): void
  release(userData: Data): void
}

/** Plays a sound on two channels. Each keeps a copy of `userData` until it is done. */
export function playInStereo<Data>(userData: Data, callbacks: Callbacks<Data>): void {
  const channels = [userData, userData]
  for (const copy of channels) callbacks.retain(copy)
  for (const copy of channels) {
    callbacks.play(copy)
    callbacks.release(copy)
  }
}

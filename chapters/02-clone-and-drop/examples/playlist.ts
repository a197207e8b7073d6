import { type AudioFile, totalSeconds } from '../early-return.ts'

function open(path: string): AudioFile {
  return {
    path,
    readTags: () => ({ format: path.endsWith('.wav') ? 'wave' : 'jpeg', seconds: 90 }),
    close: () => console.log(`closed ${path}`),
  }
}

console.log(`${totalSeconds(open, ['intro.wav', 'cover.jpg'])} seconds`)

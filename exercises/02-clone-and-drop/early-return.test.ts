import { MyRc } from 'reinventing-rc'
import { describe, expect, test } from 'vitest'
import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'
import { openTrack, totalSeconds } from './early-return.ts'

const TAGS = {
  'intro.wav': { format: 'wave', seconds: 90 },
  'finale.wav': { format: 'wave', seconds: 200 },
  'cover.jpg': { format: 'jpeg', seconds: 1 },
  'back.png': { format: 'png', seconds: 1 },
  'empty.wav': { format: 'wave', seconds: 0 },
}

/** A disk that logs each open and close. A file that is not in TAGS is damaged. */
function fakeDisk() {
  const log = []
  const open = (path) => {
    log.push(`open ${path}`)
    return {
      path,
      readTags() {
        if (!TAGS[path]) throw new Error(`${path} is damaged`)
        return TAGS[path]
      },
      close: () => log.push(`close ${path}`),
    }
  }
  return { open, log }
}

const openedAndClosed = (...paths) =>
  paths.flatMap((path) => [`open ${path}`, `close ${path}`])

describe('a playlist', () => {
  // The tests ask the heap before they compare logs: its report says where to look.
  const heap = underCheckedHeap()

  test('a playable track stays open until the caller drops it', () => {
    const { open, log } = fakeDisk()
    const track = openTrack(open, 'intro.wav')
    expect(log, 'the log while the caller holds the track').toEqual(['open intro.wav'])
    expect(track.value.path).toBe('intro.wav')
    expect(MyRc.strongCount(track), 'owners of the track').toBe(1)
    track.drop()
    expect(log).toEqual(openedAndClosed('intro.wav'))
  })

  test('a folder with a picture in it leaves no file open', () => {
    const { open, log } = fakeDisk()
    const paths = ['intro.wav', 'cover.jpg', 'finale.wav']
    expect(totalSeconds(open, paths), 'seconds of playable tracks').toBe(290)
    heap().assertNoLeaks()
    expect(log).toEqual(openedAndClosed(...paths))
    expect(totalSeconds(open, ['back.png']), 'seconds in another kind of picture').toBe(
      0,
    )
  })

  test('an empty track is turned down and closed', () => {
    const { open, log } = fakeDisk()
    expect(openTrack(open, 'empty.wav')).toBeUndefined()
    heap().assertNoLeaks()
    expect(log).toEqual(openedAndClosed('empty.wav'))
  })

  test('a damaged file is closed, and its error reaches the caller', () => {
    const { open, log } = fakeDisk()
    expect(() => openTrack(open, 'torn.wav')).toThrow('torn.wav is damaged')
    heap().assertNoLeaks()
    expect(log).toEqual(openedAndClosed('torn.wav'))
    expect(() => totalSeconds(open, ['torn.wav']), 'totalSeconds').toThrow(
      'torn.wav is damaged',
    )
  })
})

import type { Picture, Place } from './picture.ts'

/**
 * Gives each place a row for its whole life, in the group that `groupOf` names when the place
 * first appears. Places whose lives do not overlap share rows, which keeps the drawing short.
 */
export function assignRows(
  pictures: Picture[],
  groupOf: (place: Place) => string,
): { rows: Map<string, { group: string; row: number }>; sizes: Map<string, number> } {
  const lastSeen = new Map<string, number>()
  pictures.forEach(({ places }, step) => places.forEach(({ key }) => lastSeen.set(key, step)))

  const rows = new Map<string, { group: string; row: number }>()
  const busyUntil = new Map<string, number[]>()
  const lastRowOfHandle = new Map<number, number>()
  pictures.forEach(({ places }, step) => {
    for (const place of places) {
      if (!rows.has(place.key)) {
        const group = groupOf(place)
        const busy = busyUntil.get(group) ?? []
        const isFree = (row: number): boolean => (busy[row] ?? -1) < step
        // A handle that loses or gains a name should be seen to stay where it was.
        let row = lastRowOfHandle.get(place.handle) ?? 0
        if (row > busy.length || !isFree(row)) row = 0
        while (!isFree(row)) row += 1
        busy[row] = lastSeen.get(place.key)!
        busyUntil.set(group, busy)
        rows.set(place.key, { group, row })
      }
      if (!place.aliasOf) lastRowOfHandle.set(place.handle, rows.get(place.key)!.row)
    }
  })
  return { rows, sizes: new Map([...busyUntil].map(([group, busy]) => [group, busy.length])) }
}

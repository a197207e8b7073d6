/** Sizes in pixels that the layout and the drawing must agree on. */
export const CAPTION_HEIGHT = 22
export const HEADER_HEIGHT = 34
export const LINE_HEIGHT = 17
export const FIELD_HEIGHT = 24
export const NOTE_HEIGHT = 22
export const CHIP_HEIGHT = 32
export const PADDING = 10
export const ARROW_HEAD = 8
/** Where a tally starts: clear of the address, and over the strong count. */
export const TALLY_X = 50

/** A character of a monospace font is 0.6 em wide. Those of East Asia and emoji take two cells. */
export function textWidth(text: string, fontSize: number): number {
  const wide = text.match(/[\u1100-\u115f\u2e80-\ud7a3\uff00-\uff60]|\p{Emoji_Presentation}/gu)
  return Math.ceil(([...text].length + (wide?.length ?? 0)) * fontSize * 0.6)
}

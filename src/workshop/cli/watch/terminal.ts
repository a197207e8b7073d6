import { emitKeypressEvents, type Key } from 'node:readline'

const { stdin, stdout, env } = process

/** Home, clear the screen, clear the scrollback: scrolling up must not show an old verdict. */
const CLEAR = '\x1b[H\x1b[2J\x1b[3J'

/** Whether a screen can be redrawn in place. Otherwise each is printed after the last. */
export const canRedraw = Boolean(stdout.isTTY) && env.TERM !== 'dumb'

/** No line end follows a redrawn screen: it would cost a row, and a small terminal has few. */
export function show(screen: string): void {
  stdout.write(canRedraw ? `${CLEAR}${screen} ` : `${screen}\n\n`)
}

/** How many rows are in view at once. */
export function screenHeight(): number {
  return (canRedraw && stdout.rows) || Infinity
}

export interface TerminalListener {
  /** Ctrl-C and Ctrl-D arrive as `q`. */
  onKey(name: string): void
  onResize(): void
  onEndOfInput(): void
}

/** Returns a function that puts the terminal back as it was. */
export function listen({ onKey, onResize, onEndOfInput }: TerminalListener): () => void {
  function onKeypress(_text: string, { name = '', ctrl }: Key): void {
    if (!ctrl) onKey(name)
    else if (name === 'c' || name === 'd') onKey('q')
  }

  emitKeypressEvents(stdin)
  if (stdin.isTTY) stdin.setRawMode(true)
  stdin.on('keypress', onKeypress).on('end', onEndOfInput)
  stdout.on('resize', onResize)

  return () => {
    stdout.off('resize', onResize)
    if (stdin.isTTY) stdin.setRawMode(false)
    if (canRedraw) stdout.write('\n')
    stdin.destroy()
  }
}

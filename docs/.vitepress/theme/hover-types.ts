// One popup serves every token on the site. A page carries what it can say in a <template>.

/** So that a pointer on its way across the code opens nothing, and can reach the popup. */
const delay = 150

export function watchHovers(): void {
  const popup = document.createElement('div')
  popup.className = 'hover-type'
  popup.setAttribute('role', 'tooltip')

  let current: HTMLElement | undefined
  let timer: number | undefined
  let stopFollowing: (() => void) | undefined

  function close(): void {
    stopFollowing?.()
    current?.classList.remove('hovered')
    current = stopFollowing = undefined
    popup.remove()
  }

  async function open(token: HTMLElement): Promise<void> {
    current = token
    const { follow } = await import('./follow.ts')
    const content = document
      .querySelector<HTMLTemplateElement>('template.hover-types')
      ?.content.querySelector(`[data-for="${token.dataset.hover}"]`)
    if (current !== token || !content) return

    token.classList.add('hovered')
    popup.replaceChildren(content.cloneNode(true))
    document.body.append(popup)
    stopFollowing?.()
    stopFollowing = follow(token, popup, close)
  }

  function pointAt(target: EventTarget | null, wait: number): void {
    clearTimeout(timer)
    if (!(target instanceof Element) || popup.contains(target)) return
    const token = target.closest<HTMLElement>('[data-hover]') ?? undefined
    if (token === current) return
    timer = window.setTimeout(() => {
      close()
      if (token) void open(token)
    }, wait)
  }

  document.addEventListener('pointerover', ({ pointerType, target }) => {
    if (pointerType === 'mouse') pointAt(target, delay)
  })
  // A tap ends in pointerup, a scroll does not. iOS sends no click for a tap on plain text.
  document.addEventListener('pointerup', ({ target }) => pointAt(target, 0))
  document.addEventListener('keydown', ({ key }) => key === 'Escape' && close())
}

// What the reader is told when their work is not simply saved.

export type NoticeKind = 'full' | 'blocked' | 'damaged' | 'newer' | 'conflict'

export interface Notice {
  kind: NoticeKind
  /** The exercise, unless it is about all of them. */
  id?: string
}

const untilClosed = 'You can go on, but new work lasts only until you reload or close this tab.'

export function noticeText({ kind, id }: Notice): string {
  switch (kind) {
    case 'full':
      return `This browser's storage for the site is full. ${untilClosed}`
    case 'blocked':
      return `This browser does not let the site store anything. ${untilClosed}`
    case 'damaged':
      return `What was saved for “${id}” is damaged, so it starts afresh. The damaged text is kept, and an export includes it.`
    case 'newer':
      return `A newer release of the book saved “${id}”, and that work is left as it is. Reload to get the newer release. Until then, changes to it are not saved.`
    case 'conflict':
      return `“${id}” was changed in two tabs at once. Both texts are kept: the other is under “Earlier versions” on its page.`
  }
}

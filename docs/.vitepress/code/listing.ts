// The HTML of code blocks and of output.
import type { Line } from './highlight.ts'
import { escapeHtml } from './html.ts'

/** `gap` stands for lines that are left out. */
export type Row = (Line & { change?: 'add' | 'remove' }) | 'gap'

interface Look {
  language?: string
  numbered?: boolean
}

/** The elements and their order are those that VitePress's copy button expects. */
export function codeBlock(rows: Row[], { language = 'ts', numbered = true }: Look = {}): string {
  return (
    `<div class="language-${escapeHtml(language)} listing${numbered ? ' numbered' : ''}">` +
    '<button class="copy" title="Copy the code"></button><span class="lang"></span>' +
    `<pre class="tokens" tabindex="0"><code>${rows.map(rowHtml).join('\n')}</code></pre></div>`
  )
}

export function outputBlock(output: string, label = 'Output'): string {
  const text = escapeHtml(output.trimEnd()) || '<i>Nothing is printed.</i>'
  return `<div class="output"><span class="label">${label}</span><pre><samp>${text}</samp></pre></div>`
}

/** `parts` are HTML. */
export function figure(file: string, remark: string, ...parts: string[]): string {
  const caption = `<span class="file">${escapeHtml(file)}</span> <span>${escapeHtml(remark)}</span>`
  return `<figure class="code"><figcaption>${caption}</figcaption>${parts.join('')}</figure>`
}

function rowHtml(row: Row): string {
  if (row === 'gap') return '<span class="gap vp-copy-ignore">  ⋮</span>'
  const { number, text, html, notes, change } = row
  const classes = text.includes('// TODO') ? 'line todo' : 'line'
  if (!change) return `<span class="${classes}" data-line="${number}">${html}${notes}</span>`
  const tag = change === 'add' ? 'ins' : 'del'
  return `<${tag} class="line diff ${change}">${html}${notes}</${tag}>`
}

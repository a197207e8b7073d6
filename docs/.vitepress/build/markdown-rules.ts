import { posix } from 'node:path'
import type { MarkdownEnv, MarkdownRenderer } from 'vitepress'
import { bookPath } from '../../../src/catalogue/files.ts'
import { routeOf } from '../pages/contents.ts'

export function markdownRules(markdown: MarkdownRenderer): void {
  // Of the typographer only the curly quotes are wanted: `--json` and `(c)` mean what they say.
  markdown.disable('replacements')
  routeLinks(markdown)
  keepBracesAsText(markdown)
}

/** Pages link to each other's source files, which works on a git host. The site needs routes. */
function routeLinks(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push('route-links', ({ tokens, env }) => {
    const { realPath } = env as MarkdownEnv
    if (!realPath) return
    const folder = posix.dirname(bookPath(realPath))

    for (const token of tokens.flatMap(({ children }) => children ?? [])) {
      const href = token.type === 'link_open' && token.attrGet('href')
      if (href && !/^([a-z][a-z+.-]*:|[/#])/i.test(href)) {
        token.attrSet('href', `/${routeOf(posix.join(folder, href))}`)
      }
    }
  })
}

/** A page is a Vue template, in which `{{` would start an expression. */
function keepBracesAsText(markdown: MarkdownRenderer): void {
  for (const name of ['text', 'code_inline', 'code_block']) {
    const render = markdown.renderer.rules[name]
    if (!render) continue
    markdown.renderer.rules[name] = (...call) => render(...call).replaceAll('{', '&#123;')
  }
}

// Follows every link of the built site, to the page and to the anchor.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'node-html-parser'
import { bookPath, exists } from '../../../src/catalogue/files.ts'
import { PageError } from './page-error.ts'

interface BuiltPage {
  ids: Set<string>
  links: Set<string>
}

const origin = 'https://book.invalid'

/** `isLeftOut` tells which paths this build lacks on purpose. */
export function assertLinksAlive(
  outDir: string,
  base: string,
  isLeftOut: (path: string) => boolean,
): void {
  const files = readdirSync(outDir, { recursive: true, encoding: 'utf8' }).map((it) => bookPath(it))
  const pages = new Map(
    files.filter((file) => file.endsWith('.html')).map((file) => [file, scan(join(outDir, file))]),
  )

  function faultOf(link: string, from: string): string | undefined {
    const url = new URL(link, origin + base + from)
    if (url.origin !== origin) return undefined
    if (!url.pathname.startsWith(base)) return `it leaves the site, which is served from ${base}`

    const path = decodeURIComponent(url.pathname.slice(base.length))
    const target = path.replace(/(^|\/)$/, '$1index.html')
    if (isLeftOut(target)) return undefined
    if (!files.includes(target)) return 'the site has no such page'

    const anchor = decodeURIComponent(url.hash.slice(1))
    if (!anchor || pages.get(target)?.ids.has(anchor)) return undefined
    return `${sourceOf(target)} has no anchor #${anchor}`
  }

  const problems = [...pages].flatMap(([file, { links }]) =>
    [...links].flatMap((link) => {
      const fault = faultOf(link, file)
      return fault ? [`${sourceOf(file)}: the link to ${link} is dead: ${fault}.`] : []
    }),
  )
  if (problems.length > 0) throw new PageError(problems)
}

function scan(file: string): BuiltPage {
  const html = parse(readFileSync(file, 'utf8'))
  const values = (selector: string, attribute: string): string[] =>
    html.querySelectorAll(selector).map((element) => element.getAttribute(attribute) ?? '')
  return {
    ids: new Set(values('[id]', 'id')),
    links: new Set([...values('a[href]', 'href'), ...values('img[src]', 'src')]),
  }
}

function sourceOf(built: string): string {
  const page = built.replace(/\.html$/, '.md')
  return exists(`docs/${page}`) ? `docs/${page}` : page
}

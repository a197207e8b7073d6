import { posix } from 'node:path'
import type { MarkdownRenderer } from 'vitepress'
import { hoverTemplates } from '../code/highlight.ts'
import { chapterFolderOf } from './contents.ts'

/** A page while its directives are expanded. It collects what its Vue script must declare. */
export class Page {
  readonly #imports = new Set<string>()
  readonly #constants: string[] = []
  readonly #html: string[] = []

  constructor(
    /** From the project's root. */
    readonly file: string,
    readonly markdown: MarkdownRenderer,
  ) {}

  /** The folder name of the chapter that the page belongs to. */
  get chapter(): string {
    const folder = chapterFolderOf(this.file)
    if (!folder) throw new Error('This works only on the pages of a chapter.')
    return folder
  }

  /** Turns a path from the page's folder into one from the project's root. */
  resolve(path: string): string {
    return posix.join(posix.dirname(this.file), path)
  }

  /**
   * A tag that shows finished HTML. As a static node it is never read as a template, so a
   * program's text stays text, Vue has nothing to compile, and VitePress leaves it out of the
   * script that it sends with the rendered page.
   */
  embed(html: string): string {
    const name = `Embedded${this.#html.push(html)}`
    this.#imports.add(`import { createStaticVNode } from 'vue'`)
    this.#constants.push(
      `const nodeOf${name} = createStaticVNode(${literal(html)}, 1)`,
      `const ${name} = () => nodeOf${name}`,
    )
    return `<${name} />`
  }

  /** The name of a constant that holds `value`, for a component's prop. */
  constant(value: unknown): string {
    const name = `data${this.#constants.length}`
    this.#constants.push(`const ${name} = JSON.parse(${literal(JSON.stringify(value))})`)
    return name
  }

  /** Imports one of the theme's components, so that only the pages that show it load it. */
  use(component: string): void {
    const name = posix.basename(component, '.vue')
    this.#imports.add(`import ${name} from '/docs/.vitepress/theme/${component}'`)
  }

  /** The markdown to append once everything is expanded. */
  ending(): string {
    const templates = hoverTemplates(this.#html.join(''))
    const hovers = templates && this.embed(templates)
    if (this.#imports.size === 0) return ''
    const script = ['<script setup>', ...this.#imports, ...this.#constants, '</script>']
    return `\n\n${hovers}\n\n${script.join('\n')}\n`
  }
}

/** A string literal without the tags at which markdown ends a script, and without `<!--@include`. */
function literal(text: string): string {
  return JSON.stringify(text).replace(/<(?=\/?(script|pre|style|textarea)|!--)/gi, '\\u003c')
}

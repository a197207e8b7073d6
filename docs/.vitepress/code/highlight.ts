// Colours code line by line, so that many blocks can be cut from one file's lines.
import { createHash } from 'node:crypto'
import { transformerTwoslash } from '@shikijs/vitepress-twoslash'
import { bundledLanguages, createHighlighter, hastToHtml, isPlainLang } from 'shiki'
import type { BundledLanguage, ShikiTransformer } from 'shiki'
import type { NodeHover, TwoslashReturn } from 'twoslash'
import { classOf, theme } from './colours.ts'
import { escapeHtml, withCode } from './html.ts'

export interface Line {
  /** 1-based. */
  number: number
  text: string
  html: string
  /** HTML to show under the line: the compiler's message, or the answer to a `^?`. */
  notes: string
}

const highlighter = await createHighlighter({ themes: [theme], langs: ['ts', 'rust'] })

/** Popups by the hash of what they say, which makes them valid for as long as the process runs. */
const popups = new Map<string, string>()

export async function plainLines(code: string, language: string): Promise<Line[]> {
  if (!isPlainLang(language)) {
    if (!(language in bundledLanguages)) throw new Error(`"${language}" is not a known language.`)
    await highlighter.loadLanguage(language as BundledLanguage)
  }
  return linesOf(code, language)
}

export function typedLines(checked: TwoslashReturn): Line[] {
  const nodes = [...checked.hovers, ...checked.errors.filter(({ length }) => length > 0)]
  const transformer = transformerTwoslash({
    explicitTrigger: false,
    twoslasher: () => ({ code: checked.code, nodes }),
    // The stock renderer makes a Vue component of each token, popup included.
    renderer: {
      nodeStaticInfo: (hover, token) => ({
        type: 'element',
        tagName: 'span',
        properties: { dataHover: popupFor(hover) },
        children: [token],
      }),
      nodeError: (_, token) => ({
        type: 'element',
        tagName: 'u',
        properties: {},
        children: [token],
      }),
    },
  })

  const lines = linesOf(checked.code, 'ts', [transformer])
  for (const { type, line, text } of [...checked.errors, ...checked.queries]) {
    const target = lines[line]
    if (target)
      target.notes += `<span class="note ${type} vp-copy-ignore">${escapeHtml(text)}</span>`
  }
  return lines
}

/** The popups that `html` refers to, each once, for the theme's one popup to copy from. */
export function hoverTemplates(html: string): string {
  const ids = new Set(Array.from(html.matchAll(/data-hover="([\w-]+)"/g), ([, id]) => id ?? ''))
  const used = [...ids].filter((id) => popups.has(id))
  if (used.length === 0) return ''
  const contents = used.map((id) => `<div data-for="${id}">${popups.get(id)}</div>`)
  return `<template class="hover-types">${contents.join('')}</template>`
}

function popupFor({ text, docs = '' }: NodeHover): string {
  const id = createHash('sha256').update(`${text}\0${docs}`).digest('base64url').slice(0, 8)
  if (popups.has(id)) return id

  const signature = text
    .replace(/^\((alias|method|property|parameter|getter|setter)\) /, '')
    .replace(/\n(import|export) \S+$/, '')
  const code = linesOf(signature).map(({ html }) => html)
  // Node's own declarations come with pages of documentation.
  const summary = withCode(docs.split(/\n\s*\n/)[0] ?? '')
  popups.set(id, `<pre class="tokens">${code.join('\n')}</pre>${summary && `<p>${summary}</p>`}`)
  return id
}

/** `lang` must be loaded already, as TypeScript and Rust always are. */
export function linesOf(code: string, lang = 'ts', transformers: ShikiTransformer[] = []): Line[] {
  const html: string[] = []
  const collect: ShikiTransformer = {
    span(span, _line, _column, _parent, token) {
      span.properties = { class: classOf(token.color) }
    },
    root() {
      for (const line of this.lines) {
        const tokens = line.children.flatMap((token) =>
          token.type === 'element' && !token.properties.class ? token.children : [token],
        )
        html.push(hastToHtml(tokens))
      }
    },
  }
  // With a time limit, a busy machine would leave the odd line uncoloured.
  const options = { lang, theme: 'classes', tokenizeTimeLimit: 0 }
  highlighter.codeToHast(code, { ...options, transformers: [...transformers, collect] })

  return code
    .replace(/\n$/, '')
    .split('\n')
    .map((text, index) => ({ number: index + 1, text, html: html[index] ?? '', notes: '' }))
}

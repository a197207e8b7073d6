import { dropFields, MyRc } from 'reinventing-rc'
import type { Traceable, Visit } from 'reinventing-rc/tracing'

export class Panel implements Traceable {
  readonly #links: MyRc<Panel>[] = []
  readonly #theme: MyRc<Theme>

  /** `theme` is lent for this call. A panel keeps its theme for as long as it lives. */
  constructor(theme: MyRc<Theme>) {
    // `trace` reports this handle, so it has to be ours, with a unit of its own.
    this.#theme = theme.clone()
  }

  get colour(): string {
    return this.#theme.value.colour
  }

  /** `other` is lent. */
  link(other: MyRc<Panel>): void {
    this.#links.push(other.clone())
  }

  trace(visit: Visit): void {
    for (const link of this.#links) visit(link)
    visit(this.#theme)
  }

  [Symbol.dispose](): void {
    dropFields([this.#links, this.#theme])
  }
}

export class Theme implements Traceable {
  readonly colour: string
  readonly #previews: MyRc<Panel>[] = []

  constructor(colour: string) {
    this.colour = colour
  }

  /** Keeps a panel that shows the theme off. `panel` is lent. */
  addPreview(panel: MyRc<Panel>): void {
    this.#previews.push(panel.clone())
  }

  trace(visit: Visit): void {
    for (const preview of this.#previews) visit(preview)
  }

  [Symbol.dispose](): void {
    dropFields(this.#previews)
  }
}

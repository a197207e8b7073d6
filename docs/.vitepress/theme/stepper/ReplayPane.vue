<script setup lang="ts">
import { computed, useTemplateRef, watchPostEffect } from 'vue'
import type { Listing, Mark } from '../../../../src/site/browser/replay/replay.ts'
import { tokensByLine } from '../editor/highlight.ts'
import { reveal } from './reveal.ts'

const { listings, marks } = defineProps<{
  label: string
  listings: Listing[]
  /** Those of one step in these listings, from the innermost call outwards. */
  marks: Mark[]
}>()

const STATES: Record<Mark['state'], string> = {
  here: 'at',
  calling: 'in a call from',
  returned: 'last ran',
  reported: 'the report names',
}

const fileName = (path: string): string => path.slice(path.lastIndexOf('/') + 1)
const highlighted = computed(() => listings.map((it) => ({ ...it, rows: tokensByLine(it.text) })))

function stateAt(path: string, line: number): Mark['state'] | undefined {
  return marks.find((it) => it.path === path && it.lines[0] <= line && line <= it.lines[1])?.state
}

/** The line of a test says more than that of a helper which it calls. */
const leading = computed(() => {
  const [{ path, firstLine, rows }] = highlighted.value as [(typeof highlighted.value)[number]]
  const isInFirst = ({ path: other, lines: [line] }: Mark): boolean =>
    other === path && line >= firstLine && line < firstLine + rows.length
  return marks.find(isInFirst) ?? marks[0]
})

const scroller = useTemplateRef('scroller')
// It opens at its line, and glides from then on.
let behavior: 'instant' | 'auto' = 'instant'
watchPostEffect(() => {
  if (!scroller.value || !leading.value) return
  const { path, lines } = leading.value
  const shown = [...scroller.value.querySelectorAll<HTMLElement>('.line')].filter(
    ({ dataset }) => dataset.path === path && lines.includes(Number(dataset.line)),
  )
  reveal(scroller.value, shown, behavior)
  behavior = 'auto'
})
</script>

<template>
  <div class="hs-pane">
    <div class="hs-pane-title">
      <span class="label">{{ label }}</span>
      <span v-if="leading"
        >{{ STATES[leading.state] }} {{ fileName(leading.path) }}:{{ leading.lines[0] }}</span
      >
    </div>
    <div class="language-ts listing numbered">
      <pre
        ref="scroller"
        class="tokens"
        tabindex="0"
        role="group"
        :aria-label="label"
      ><code><template v-for="({ path, firstLine, rows }, place) in highlighted" :key="place"><template v-if="place > 0"><span
        class="gap"
      >⋮ a helper in {{ fileName(path) }}</span>{{ '\n' }}</template><template v-for="(tokens, row) in rows" :key="row"><span
        :class="['line', stateAt(path, firstLine + row)]"
        :data-path="path"
        :data-line="firstLine + row"
      ><span v-for="(token, at) in tokens" :key="at" :class="token.classes">{{ token.text }}</span></span>{{ '\n' }}</template></template></code></pre>
    </div>
  </div>
</template>

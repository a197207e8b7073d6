<script setup lang="ts">
import { computed, ref, watchPostEffect } from 'vue'
import type { Trace } from '../../../../src/site/stepper/trace.ts'
import HeapDrawing from './HeapDrawing.vue'
import HeapLegend from './HeapLegend.vue'
import { markLines } from './mark-lines.ts'
import { reveal } from './reveal.ts'
import StepControls from './StepControls.vue'
import './stepper.css'

const { trace, start, bounded } = defineProps<{
  trace: Trace
  /** The step to open at. */
  start?: number
  /** A long drawing or output scrolls within the frame, and follows the steps. */
  bounded?: boolean
}>()

const last = computed(() => trace.steps.length - 1)
// With scripts off this step is all there is to see, so it must have something drawn.
const chosen = ref(
  start ??
    Math.max(
      0,
      trace.steps.findIndex(({ parts }) => parts.length > 0),
    ),
)
const index = computed(() => Math.min(chosen.value, last.value))
const step = computed(() => trace.steps[index.value]!)
const parts = computed(() => step.value.parts.map((part) => trace.parts[part]!))
const printedBefore = computed(() => trace.steps[index.value - 1]?.printed ?? 0)
const longest = computed(() =>
  trace.steps
    .map(({ says }) => says)
    .reduce((a, b) => (b.join('').length > a.join('').length ? b : a)),
)

/** A container query cannot read a variable, but its `em` is the container's own font size. */
const sizes = computed(() => ({
  '--drawing': `${trace.width}px`,
  fontSize: `${(trace.columns * 7.5 + 60 + trace.width) / 40}px`,
}))

const code = ref<HTMLElement>()
const canvas = ref<HTMLElement>()
const output = ref<HTMLElement>()
watchPostEffect(() => {
  const { lines } = step.value
  if (code.value) markLines(code.value, lines)
  if (!bounded) return
  if (canvas.value) reveal(canvas.value, newsIn(canvas.value))
  if (output.value)
    reveal(output.value, [...output.value.querySelectorAll('samp:not(.unprinted)')].slice(-1))
})

function newsIn(drawing: Element): Element[] {
  const faults = drawing.querySelectorAll('.hs-block:is(.trap, .leak)')
  const changes = drawing.querySelectorAll('.changed:not(.hs-arrow), [class*="changed-"]')
  return [...(step.value.report && faults.length > 0 ? faults : changes)]
}

/** What scrolls must be within the keyboard's reach. */
function scrolling(label: string): object {
  return bounded ? { class: 'bounded', tabindex: 0, role: 'group', 'aria-label': label } : {}
}

function go(to: number): void {
  chosen.value = Math.max(0, Math.min(to, last.value))
}

function onKey(event: KeyboardEvent): void {
  const moves: Record<string, number> = {
    ArrowLeft: -1,
    ArrowRight: 1,
    Home: -Infinity,
    End: Infinity,
  }
  const move = moves[event.key]
  if (!move || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return
  event.preventDefault()
  go(index.value + move)
}
</script>

<template>
  <div
    class="heap-stepper"
    :style="sizes"
    role="group"
    aria-label="Heap stepper"
    tabindex="-1"
    @keydown="onKey"
  >
    <div class="hs-frame">
      <slot name="code" :index>
        <div ref="code" class="hs-code"><slot /></div>
      </slot>
      <div
        v-if="trace.parts.length > 0"
        ref="canvas"
        class="hs-canvas"
        v-bind="scrolling('Drawing')"
      >
        <HeapDrawing :parts="parts" :width="trace.width" :height="trace.height" />
        <HeapLegend :parts="trace.parts" />
      </div>
      <div class="hs-bar">
        <StepControls :index="index" :count="trace.steps.length" @go="go" />
        <!-- The unseen copy holds room for the longest sentence, so the page stays still. -->
        <div class="hs-says">
          <p
            v-for="(says, copy) in [step.says, longest]"
            :key="copy"
            :aria-live="copy ? undefined : 'polite'"
            aria-atomic="true"
          >
            <template v-for="(text, i) in says" :key="i">
              <code v-if="i % 2">{{ text }}</code>
              <template v-else>{{ text }}</template>
            </template>
          </p>
        </div>
      </div>
      <div
        v-if="trace.output.length > 0"
        ref="output"
        class="hs-output"
        v-bind="scrolling('Output')"
      >
        <span class="label">Output</span>
        <div>
          <span v-if="step.printed === 0" class="nothing">nothing yet</span>
          <samp
            v-for="(line, i) in trace.output"
            :key="i"
            :class="{ unprinted: i >= step.printed, fresh: i >= printedBefore }"
            >{{ line }}</samp
          >
        </div>
      </div>
      <samp v-if="step.report" class="hs-report" :class="step.report.kind">{{
        step.report.text
      }}</samp>
    </div>
  </div>
</template>

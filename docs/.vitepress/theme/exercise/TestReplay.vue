<script setup lang="ts">
import { computed, nextTick, onUnmounted, shallowRef, useTemplateRef, type Component } from 'vue'
import { useExercise } from './context.ts'
import { sharedRunner } from './shared-runner.ts'
import { useJob } from './use-job.ts'

const props = defineProps<{
  /** The test's place in the run. */
  index: number
  name: string
  /** The text that failed it. */
  source: string
}>()

const { files, replayed } = useExercise()
const opener = useTemplateRef('opener')
const panel = useTemplateRef('panel')
const stepper = shallowRef<Component>()
const open = computed(() => replayed.value === props.index)
onUnmounted(() => open.value && (replayed.value = undefined))

const { phase, outcome, error, start, stop } = useJob(async (source, signal) => {
  const [replay, loaded] = await Promise.all([
    sharedRunner().replay(files.value, source, props.index, { signal }),
    import('../stepper/ReplayStepper.vue').catch(() => {
      throw new Error('The stepper could not be downloaded. Reload the page to try again.')
    }),
  ])
  stepper.value = loaded.default
  return replay
})

const action = computed(() => {
  if (phase.value === 'running') return 'Stop recording'
  return open.value ? 'Close the heap stepper' : 'Open in the heap stepper'
})

async function toggle(): Promise<void> {
  if (phase.value === 'running') return stop()
  if (open.value) return close()
  if (!(outcome.value ?? (await start(props.source)))) return
  replayed.value = props.index
  await nextTick()
  panel.value?.focus({ preventScroll: true })
  panel.value?.scrollIntoView({ block: 'nearest' })
}

function close(): void {
  replayed.value = undefined
  opener.value?.focus()
}
</script>

<template>
  <div class="test-replay">
    <button ref="opener" type="button" class="bench-button" :aria-expanded="open" @click="toggle">
      {{ action }}
    </button>
    <span v-if="phase === 'broken'" role="alert" class="bench-error">{{ error }}</span>
    <div
      v-if="open"
      ref="panel"
      class="replay-panel"
      role="group"
      aria-label="This test, replayed"
      tabindex="-1"
      @keydown.esc="close"
    >
      <div class="replay-head">
        {{ name }}
        <button type="button" class="bench-button" @click="close">Close</button>
      </div>
      <component :is="stepper" :replay="outcome?.result" />
    </div>
  </div>
</template>

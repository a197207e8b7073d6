<script setup lang="ts">
// Starts and stops a job, and says how it went. The slot is for more buttons.
import { computed, onMounted, ref, useTemplateRef } from 'vue'
import { sharedRunner } from './shared-runner.ts'
import type { Job, Summary } from './use-job.ts'
import './exercise.css'

const props = defineProps<{
  label: string
  job: Job<unknown>
  /** The text in the editor. */
  source: string
  /** Of the job's outcome. */
  summary?: Summary
  /** What to say before the first run. */
  greeting?: string
  /** For a second bar, whose job the editor's shortcut does not start. */
  secondary?: boolean
}>()
const emit = defineEmits<{ run: [] }>()

const runButton = useTemplateRef('runButton')
const mounted = ref(false)
const phase = computed(() => props.job.phase.value)
const current = computed(() => (phase.value === 'done' ? props.summary : undefined))
const stale = computed(() => current.value && props.job.outcome.value?.source !== props.source)

const words = computed(() => ({
  idle: props.greeting,
  running: 'Running…',
  done: props.summary?.text,
  stopped: 'You stopped the run.',
  broken: 'The run could not start.',
}))

onMounted(() => {
  mounted.value = true
  sharedRunner().warmUp()
})

function focus(): void {
  runButton.value?.focus({ preventScroll: true })
}

/** Stop goes away when the run ends, and would take the focus with it. */
function leaveStop({ el }: { el: unknown }): void {
  if (el === document.activeElement) focus()
}

defineExpose({ focus })
</script>

<template>
  <div class="run-bar">
    <div class="bench-bar">
      <button
        ref="runButton"
        type="button"
        class="bench-button"
        :class="{ primary: !secondary }"
        :aria-keyshortcuts="secondary ? undefined : 'Control+Enter Meta+Enter'"
        :title="secondary ? undefined : 'Ctrl+Enter or ⌘+Enter'"
        :disabled="!mounted"
        @click="emit('run')"
      >
        {{ label }}
      </button>
      <div
        class="run-summary"
        :class="{ stale }"
        role="status"
        :data-status="current?.status"
        :data-passed="current?.passed"
        :data-total="current?.total"
      >
        <span v-if="mounted">{{ words[phase] }}</span>
        <span v-else class="scripts-off">This needs JavaScript, which is turned off.</span>
        <small v-if="stale"> The code has changed since.</small>
        <small v-else-if="phase === 'running' && !job.outcome.value" class="late">
          A first run also waits for the compiler.
        </small>
      </div>
      <button
        v-if="phase === 'running'"
        type="button"
        class="bench-button late"
        @click="job.stop"
        @vue:before-unmount="leaveStop"
      >
        Stop
      </button>
      <slot />
    </div>
    <div v-if="phase === 'broken'" class="bench-section bench-error" role="alert">
      {{ job.error.value }}
    </div>
  </div>
</template>

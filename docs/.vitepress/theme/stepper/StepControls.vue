<script setup lang="ts">
defineProps<{ index: number; count: number }>()
const emit = defineEmits<{ go: [index: number] }>()

function onSlide({ target }: Event): void {
  emit('go', (target as HTMLInputElement).valueAsNumber - 1)
}
</script>

<template>
  <!-- aria-disabled, since a disabled button would lose the focus and with it the arrow keys. -->
  <div class="hs-controls">
    <button
      type="button"
      aria-label="Back"
      title="Back (←)"
      :aria-disabled="index === 0"
      @click="emit('go', index - 1)"
    >
      <svg viewBox="0 0 12 12" aria-hidden="true"><path d="M8 1.5 3.5 6 8 10.5" /></svg>
    </button>
    <button
      type="button"
      class="next"
      title="Next (→)"
      :aria-disabled="index === count - 1"
      @click="emit('go', index + 1)"
    >
      Next
      <svg viewBox="0 0 12 12" aria-hidden="true"><path d="M4 1.5 8.5 6 4 10.5" /></svg>
    </button>
    <input
      type="range"
      aria-label="Step"
      min="1"
      :max="count"
      :value="index + 1"
      :aria-valuetext="`${index + 1} of ${count}`"
      :style="{ '--done': index / Math.max(1, count - 1) }"
      @input="onSlide"
    />
    <span class="hs-count" :style="{ width: `${2 * `${count}`.length + 2}ch` }"
      >{{ index + 1 }} / {{ count }}</span
    >
  </div>
</template>

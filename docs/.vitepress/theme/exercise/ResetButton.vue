<script setup lang="ts">
import { computed } from 'vue'
import { useExercise } from './context.ts'

const context = useExercise()
const [exercise, draft] = [context.exercise, context.draft.value]
const untouched = computed(() => draft.source.value === exercise.starter)

const RESET = 'Before a reset'
const undoable = computed(() => {
  const [last] = draft.earlier.value
  return untouched.value && last?.why === RESET ? last.source : undefined
})

function press(): void {
  draft.replace(undoable.value ?? exercise.starter, RESET)
}
</script>

<template>
  <button
    type="button"
    class="bench-button"
    :disabled="untouched && undoable === undefined"
    @click="press"
  >
    {{ undoable === undefined ? 'Reset' : 'Undo reset' }}
  </button>
</template>

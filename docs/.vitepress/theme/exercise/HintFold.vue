<script setup lang="ts">
import { useExercise } from './context.ts'

const props = defineProps<{ number: number; total: number }>()
const { hintsShown } = useExercise()

function remember(event: Event): void {
  if ((event.target as HTMLDetailsElement).open && props.number > hintsShown.value) {
    hintsShown.value = props.number
  }
}
</script>

<template>
  <details
    class="fold hint"
    :class="{ offered: number <= hintsShown + 1 }"
    :open="number <= hintsShown"
    @toggle="remember"
  >
    <summary>
      Hint {{ number }} <small>of {{ total }}</small>
    </summary>
    <slot />
  </details>
</template>

<script setup lang="ts">
import { computed } from 'vue'

const props = defineProps<{
  source: string
  line: number
  context: [above: number, below: number]
}>()

const MAX_LINE_CHARS = 160

const rows = computed(() => {
  const [above, below] = props.context
  const first = Math.max(1, props.line - above)
  return props.source
    .split('\n')
    .slice(first - 1, props.line + below)
    .map((text, index) => ({
      number: first + index,
      text: text.length > MAX_LINE_CHARS ? `${text.slice(0, MAX_LINE_CHARS)}…` : text,
    }))
})
</script>

<template>
  <div class="code-frame">
    <component
      :is="number === line ? 'mark' : 'span'"
      v-for="{ number, text } in rows"
      :key="number"
      :data-line="number"
      >{{ text }}</component
    >
  </div>
</template>

<script setup lang="ts">
import { frameRows } from './frame-rows.ts'

defineProps<{
  source: string
  line: number
  context: [above: number, below: number]
}>()
</script>

<template>
  <div class="code-frame">
    <component
      :is="number === line ? 'mark' : 'span'"
      v-for="{ number, text } in frameRows(source, line, context)"
      :key="number"
      :data-line="number"
      >{{ text }}</component
    >
  </div>
</template>

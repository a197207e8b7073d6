<script setup lang="ts">
import { frameRows, narrowed, type Context } from '../../../../src/runner/report/code-frame.ts'

defineProps<{
  source: string
  line: number
  context: Context
}>()
</script>

<template>
  <div class="code-frame">
    <component
      :is="number === line ? 'mark' : 'span'"
      v-for="{ number, text } in narrowed(frameRows(source, line, context))"
      :key="number"
      :data-line="number"
      >{{ text }}</component
    >
  </div>
</template>

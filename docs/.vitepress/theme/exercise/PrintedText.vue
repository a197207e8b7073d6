<script setup lang="ts">
const { label = 'Printed' } = defineProps<{ text: string; label?: string }>()
</script>

<template>
  <div v-if="text" class="printed">
    <span class="label">{{ label }}</span>
    <pre role="group" :aria-label="label" tabindex="0">{{ text.trimEnd() }}</pre>
  </div>
</template>

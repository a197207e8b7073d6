<script setup lang="ts">
import { onMounted, ref, watchEffect } from 'vue'

const props = defineProps<{ from: string; to: string; label: string }>()
const patch = ref('')

onMounted(async () => {
  const { createPatch } = await import('diff')
  watchEffect(() => (patch.value = createPatch(props.label, props.from, props.to)))
})
</script>

<template>
  <pre class="code-diff" role="group" :aria-label="label" tabindex="0">{{ patch }}</pre>
</template>

<script setup lang="ts">
defineProps<{ blocks: { address: string }[] }>()
</script>

<template>
  <div class="byte-view">{{ blocks.map((block) => block.address).join(' ') }}</div>
</template>

<script setup lang="ts">
import type { Trace } from '../../../../src/stepper/trace.ts'

defineProps<{ trace: Trace }>()
</script>

<template>
  <div class="heap-stepper"><slot /></div>
</template>

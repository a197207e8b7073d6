<script setup lang="ts">
import type { SlotPart } from '../../../../src/site/stepper/trace.ts'

defineProps<{ token: SlotPart['token']; x: number; y: number }>()
</script>

<template>
  <!-- The handle itself. A second name for a handle has none. -->
  <g v-if="token !== 'alias'" class="hs-token" :class="token" :transform="`translate(${x} ${y})`">
    <path v-if="token === 'guard'" d="M0-5 5 0 0 5-5 0z" />
    <path v-else-if="token === 'pointer'" d="M-3.5-3.5h7v7h-7z" />
    <circle v-else :r="token === 'consumed' ? 6 : 4" />
    <path v-if="token === 'consumed'" d="M-3-3 3 3M3-3-3 3" />
  </g>
</template>

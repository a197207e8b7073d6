<script setup lang="ts">
import type { SlotPart } from '../../../../src/site/stepper/trace.ts'
import HeapToken from './HeapToken.vue'

defineProps<{ holder: SlotPart }>()
</script>

<template>
  <g
    class="hs-slot"
    :class="[holder.place, holder.token, { changed: holder.changed }]"
    :transform="`translate(${holder.x} ${holder.y})`"
  >
    <template v-if="holder.place === 'field'">
      <rect x="4" :width="holder.width - 8" :height="holder.height - 4" y="1" rx="4" />
      <text class="name" :x="holder.width - 12" y="16" text-anchor="end">{{ holder.label }}</text>
      <text class="remark" x="10" y="15.5">{{ holder.remark }}</text>
    </template>
    <template v-else>
      <rect :width="holder.width" :height="holder.height" rx="7" />
      <text class="name" x="9" :y="holder.remark ? 14.5 : 20.5">{{ holder.label }}</text>
      <text class="remark" x="9" y="26.5">{{ holder.remark }}</text>
    </template>
    <HeapToken :token="holder.token" :x="holder.width" :y="holder.height / 2" />
  </g>
</template>

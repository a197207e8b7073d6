<script setup lang="ts">
import { ARROW_HEAD } from '../../../../src/site/stepper/metrics.ts'
import type { ArrowPart } from '../../../../src/site/stepper/trace.ts'

defineProps<{ arrow: Pick<ArrowPart, 'kind' | 'path' | 'end' | 'changed'> }>()

const ENDS = {
  right: `M-1 0l-${ARROW_HEAD} -4.5v9z`,
  left: `M1 0l${ARROW_HEAD} -4.5v9z`,
  nothing: 'M-5 0a5 5 0 1 0 10 0a5 5 0 1 0 -10 0M-6 6L6 -6',
}
</script>

<template>
  <g class="hs-arrow" :class="[arrow.kind, { changed: arrow.changed }]">
    <path class="halo" :d="arrow.path" />
    <path class="shaft" :d="arrow.path" />
    <path
      v-if="arrow.end"
      class="end"
      :class="arrow.end.shape"
      :d="ENDS[arrow.end.shape]"
      :transform="`translate(${arrow.end.x} ${arrow.end.y})`"
    />
  </g>
</template>

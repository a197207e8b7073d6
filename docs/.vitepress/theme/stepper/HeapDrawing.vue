<script setup lang="ts">
import { computed } from 'vue'
import type { Part } from '../../../../src/site/stepper/trace.ts'
import HeapArrow from './HeapArrow.vue'
import HeapBlock from './HeapBlock.vue'
import HeapSlot from './HeapSlot.vue'
import './drawing.css'

const { parts } = defineProps<{ parts: Part[]; width: number; height: number }>()

const blocks = computed(() => parts.filter((part) => part.part === 'block'))
const arrows = computed(() => parts.filter((part) => part.part === 'arrow'))
const slots = computed(() => parts.filter((part) => part.part === 'slot'))
const label = computed(
  () =>
    blocks.value
      .map(({ address, strong, weak, state, badge, preview, tally }) => {
        const value = state === 'live' ? preview.join(' ') : state
        return `Block ${address}: strong ${strong}, weak ${weak}, ${badge ?? value}${tally ? `, ${tally}` : ''}.`
      })
      .join(' ') || 'No blocks.',
)
</script>

<template>
  <svg class="hs-drawing" :viewBox="`0 0 ${width} ${height}`" role="img" :aria-label="label">
    <HeapBlock v-for="block in blocks" :key="block.id" :block="block" />
    <HeapArrow v-for="arrow in arrows" :key="arrow.id" :arrow="arrow" />
    <HeapSlot v-for="slot in slots" :key="slot.id" :holder="slot" />
  </svg>
</template>

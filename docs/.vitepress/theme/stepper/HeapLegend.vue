<script setup lang="ts">
import { computed } from 'vue'
import type { Part } from '../../../../src/site/stepper/trace.ts'
import HeapArrow from './HeapArrow.vue'
import HeapToken from './HeapToken.vue'

const { parts } = defineProps<{ parts: Part[] }>()

const END = { x: 34, y: 7, shape: 'right' } as const

/** Only what this trace draws, so an early chapter shows no word that it has not taught. */
const tokens = computed(() =>
  (['strong', 'weak', 'guard', 'pointer', 'consumed'] as const).filter((token) =>
    parts.some((part) => part.part === 'slot' && part.token === token),
  ),
)

/** The header shows weak as stored, which is then one more than the dashed arrows. */
const hasImplicitWeak = computed(() => {
  const newborn = parts.find((part) => part.part === 'block')
  if (newborn?.state === 'uninitialised') return newborn.weak !== '0'
  return newborn?.strong === '1' && newborn.weak === '1'
})
</script>

<template>
  <div class="hs-legend">
    <span v-for="(token, i) in tokens" :key="token">
      <svg :width="token === 'consumed' ? 12 : 35" height="14" aria-hidden="true">
        <HeapArrow
          v-if="token !== 'consumed'"
          :arrow="{ kind: token, path: 'M6 7H26', end: END }"
        />
        <HeapToken :token="token" :x="6" :y="7" />
      </svg>
      {{ token === 'pointer' ? 'raw pointer' : i === 0 ? `${token} handle` : token }}
    </span>
    <span v-if="hasImplicitWeak">The strong handles share 1 of the weak count.</span>
  </div>
</template>

<script setup lang="ts">
// Some of a run's tests, in a fold with their count.
import { computed } from 'vue'
import type { Entry } from '../../../../src/runner/report/arrange.ts'
import { groupsOf, tally } from './results.ts'
import TestRow from './TestRow.vue'

const props = defineProps<{ title: string; entries: Entry[]; source: string; mayOpen?: boolean }>()
const emit = defineEmits<{ goToLine: [line: number, column?: number] }>()

/** Up to this many tests are one plain list. */
const FEW = 12

const few = computed(() => props.entries.length <= FEW)
const groups = computed(() => {
  const all = groupsOf(props.entries)
  return few.value || all.length === 1 ? [{ name: '', entries: props.entries }] : all
})

function goTo(line: number, column?: number): void {
  emit('goToLine', line, column)
}
</script>

<template>
  <details v-if="entries.length > 0" class="other-tests" :open="few && mayOpen">
    <summary>
      {{ title }}
      <small>{{ tally(entries) }}</small>
    </summary>
    <component
      :is="group.name ? 'details' : 'div'"
      v-for="group in groups"
      :key="group.name"
      class="test-group"
    >
      <summary v-if="group.name">
        {{ group.name }}
        <small :class="{ failed: group.entries.some(({ failure }) => failure) }">{{
          tally(group.entries)
        }}</small>
      </summary>
      <TestRow
        v-for="entry in group.entries"
        :key="entry.index"
        :entry
        :source
        @go-to-line="goTo"
      />
    </component>
  </details>
</template>

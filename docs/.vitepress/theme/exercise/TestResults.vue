<script setup lang="ts">
import { computed } from 'vue'
import { arrange } from '../../../../src/runner/report/arrange.ts'
import type { Verdict } from '../../../../src/runner/verdict.ts'
import { counted } from '../../../../src/runner/report/wording.ts'
import FailureReport from './FailureReport.vue'
import PrintedText from './PrintedText.vue'
import { groupsOf, tally } from './results.ts'
import TestRow from './TestRow.vue'

const props = defineProps<{ verdict: Verdict; source: string }>()
const emit = defineEmits<{ goToLine: [line: number, column?: number] }>()

/** Up to this many tests are one plain list. */
const FEW = 12

const shown = computed(() => arrange(props.verdict))
const few = computed(() => shown.value.others.length <= FEW)
const groups = computed(() => {
  const { others } = shown.value
  const all = groupsOf(others)
  return few.value || all.length === 1 ? [{ name: '', entries: others }] : all
})

function goTo(line: number, column?: number): void {
  emit('goToLine', line, column)
}
</script>

<template>
  <div class="test-results">
    <TestRow
      v-for="entry in shown.leading"
      :key="entry.index"
      class="leading"
      :entry
      :source
      starts-open
      @go-to-line="goTo"
    />
    <div v-if="shown.problem || verdict.output" class="bench-section">
      <FailureReport v-if="shown.problem" :failure="shown.problem" :source @go-to-line="goTo" />
      <PrintedText :text="verdict.output" label="Printed while loading" />
    </div>

    <details
      v-if="shown.others.length > 0"
      class="other-tests"
      :open="few && verdict.status !== 'passed'"
    >
      <summary>
        {{ counted(shown.others.length, shown.leading.length > 0 ? 'other test' : 'test') }}
        <small v-if="verdict.status !== 'passed'">{{ tally(shown.others) }}</small>
      </summary>
      <component
        :is="name ? 'details' : 'div'"
        v-for="{ name, entries } in groups"
        :key="name"
        class="test-group"
      >
        <summary v-if="name">
          {{ name }}
          <small :class="{ failed: entries.some(({ failure }) => failure) }">{{
            tally(entries)
          }}</small>
        </summary>
        <TestRow v-for="entry in entries" :key="entry.index" :entry :source @go-to-line="goTo" />
      </component>
    </details>
  </div>
</template>

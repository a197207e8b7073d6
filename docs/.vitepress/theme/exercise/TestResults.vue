<script setup lang="ts">
import { computed } from 'vue'
import { arrange } from '../../../../src/runner/report/arrange.ts'
import type { Verdict } from '../../../../src/runner/verdict.ts'
import { counted } from '../../../../src/runner/report/wording.ts'
import FailureReport from './FailureReport.vue'
import PrintedText from './PrintedText.vue'
import TestList from './TestList.vue'
import TestRow from './TestRow.vue'

const props = defineProps<{ verdict: Verdict; source: string }>()
const emit = defineEmits<{ goToLine: [line: number, column?: number] }>()

const shown = computed(() => arrange(props.verdict))
const own = computed(() => shown.value.others.filter(({ from }) => !from))
const inherited = computed(() => shown.value.others.filter(({ from }) => from))

const ownTitle = computed(() => {
  const noun = shown.value.leading.some(({ from }) => !from) ? 'other test' : 'test'
  const isStage = props.verdict.tests.some(({ from }) => from)
  return counted(own.value.length, noun) + (isStage ? ' of this stage' : '')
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

    <TestList
      :title="ownTitle"
      :entries="own"
      :source
      :may-open="verdict.status !== 'passed'"
      @go-to-line="goTo"
    />
    <TestList
      :title="`${counted(inherited.length, 'test')} from earlier stages`"
      :entries="inherited"
      :source
      @go-to-line="goTo"
    />
  </div>
</template>

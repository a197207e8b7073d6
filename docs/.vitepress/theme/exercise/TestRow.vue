<script setup lang="ts">
import { ref } from 'vue'
import type { Entry } from '../../../../src/runner/report/arrange.ts'
import FailureReport from './FailureReport.vue'
import PrintedText from './PrintedText.vue'
import StatusMark from './StatusMark.vue'
import TestReplay from './TestReplay.vue'

const props = defineProps<{ entry: Entry; source: string; startsOpen?: boolean }>()
defineEmits<{ goToLine: [line: number, column?: number] }>()

const open = ref(props.startsOpen)
</script>

<template>
  <details
    v-if="entry.failure || entry.output"
    class="test-row"
    :class="entry.status"
    :open
    @toggle="open = ($event.target as HTMLDetailsElement).open"
  >
    <summary>
      <StatusMark :status="entry.status" />{{ entry.name
      }}<small v-if="startsOpen && entry.from">from {{ entry.from }}</small>
    </summary>
    <div v-if="open" class="test-body">
      <FailureReport
        v-if="entry.failure"
        :failure="entry.failure"
        :source
        @go-to-line="(line, column) => $emit('goToLine', line, column)"
      />
      <PrintedText :text="entry.output" />
      <TestReplay v-if="entry.failure" :index="entry.index" :name="entry.name" :source />
    </div>
  </details>
  <div v-else class="test-row" :class="entry.status">
    <StatusMark :status="entry.status" />{{ entry.name }}
  </div>
</template>

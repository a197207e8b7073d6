<script setup lang="ts">
import { withBase } from 'vitepress'
import { computed } from 'vue'
import { lackBehind } from '../../../../src/site/browser/playground/lacking.ts'
import type { ProgramResult } from '../../../../src/site/browser/runs/protocol.ts'
import CodeFrame from '../exercise/CodeFrame.vue'
import FailureReport from '../exercise/FailureReport.vue'
import PrintedText from '../exercise/PrintedText.vue'
import { data } from './book.data.ts'

const props = defineProps<{
  run: ProgramResult
  /** The text that was run. */
  source: string
  /** The reader's MyRc, as it was then. */
  ownText?: string
}>()
const emit = defineEmits<{
  goToLine: [line: number, column?: number]
  switchTo: [specifier: string]
}>()

const lack = computed(() => {
  const { failure } = props.run
  return failure && lackBehind(failure.message, props.source, data.implementations)
})
</script>

<template>
  <div class="bench-section pg-result">
    <PrintedText v-if="run.output" label="Output" :text="run.output" />
    <small v-else-if="!run.failure">Nothing was printed.</small>

    <div v-if="run.failure" class="pg-error">
      <span class="label">Error</span>
      <div v-if="lack" class="pg-lack">
        <strong>{{ lack.message }}</strong>
        <a v-if="lack.stage" :href="withBase(lack.stage.url)">Go to {{ lack.stage.id }}</a>
        <button type="button" class="pg-link" @click="emit('switchTo', lack.remedy.specifier)">
          Switch to
          {{ lack.remedy.chapter ? `chapter ${lack.remedy.chapter.number}` : 'the library' }}
        </button>
      </div>
      <FailureReport
        :failure="{ ...run.failure, testLine: undefined }"
        :source
        @go-to-line="(line, column) => emit('goToLine', line, column)"
      />
      <div v-if="run.failure.testLine && ownText" class="failure-report pg-own-line">
        <div class="failure-place">in your my-rc.ts, line {{ run.failure.testLine.line }}</div>
        <CodeFrame :source="ownText" :line="run.failure.testLine.line" :context="[2, 1]" />
      </div>
    </div>

    <!-- A program that an error cut short never reached its drops, so this is seldom the news. -->
    <details v-if="run.leakReport && run.failure" class="pg-leaks">
      <summary>What was still on the heap</summary>
      <FailureReport :failure="{ message: run.leakReport }" />
    </details>
    <div v-else-if="run.leakReport" class="pg-leaks">
      <span class="label">Leak report</span>
      <FailureReport :failure="{ message: run.leakReport }" />
    </div>
  </div>
</template>

<script setup lang="ts">
import { withBase } from 'vitepress'
import { computed, onMounted, shallowRef } from 'vue'
import { bookFiles, type Files } from '../../../../src/site/browser/assets.ts'
import type { Failure } from '../../../../src/runner/verdict.ts'
import { testContext, testLabel } from '../../../../src/runner/report/code-frame.ts'
import CodeFrame from './CodeFrame.vue'
import { messageParts } from './message.ts'
import './failure.css'

const props = defineProps<{
  failure: Failure
  /** The text that was run. With it, the report quotes the line that it points at. */
  source?: string
}>()
defineEmits<{ goToLine: [line: number, column?: number] }>()

const files = shallowRef<Files>({})
const parts = computed(() => messageParts(props.failure.message, Object.keys(files.value)))
const diffLines = computed(() => props.failure.diff?.split('\n') ?? [])

const test = computed(() => {
  const { testLine, line } = props.failure
  const source = testLine && files.value[testLine.file]
  if (!source) return undefined
  return { source, line: testLine.line, context: testContext(source, testLine.line, !line) }
})

onMounted(async () => {
  // The run has fetched these already. Without them the report only lacks its link and its quote.
  files.value = await bookFiles().catch(() => ({}))
})
</script>

<template>
  <div class="failure-report">
    <div class="failure-message">
      <template v-for="({ text, href }, index) in parts" :key="index">
        <a v-if="href" :href="withBase(href)">{{ text }}</a>
        <template v-else>{{ text }}</template>
      </template>
    </div>

    <div v-if="failure.diff" class="failure-diff">
      <div
        v-for="(text, index) in diffLines"
        :key="index"
        :class="{ expected: text.startsWith('-'), received: text.startsWith('+') }"
        v-text="text"
      />
    </div>

    <div v-if="failure.line">
      <button
        type="button"
        class="failure-place"
        @click="$emit('goToLine', failure.line, failure.column)"
      >
        Go to line {{ failure.line }}{{ failure.column ? `, column ${failure.column}` : '' }}
      </button>
      <CodeFrame v-if="source" :source :line="failure.line" :context="[0, 0]" />
    </div>

    <div v-if="failure.testLine">
      <div class="failure-place">
        {{ testLabel(failure.testLine.file) }}:{{ failure.testLine.line }}
      </div>
      <CodeFrame v-if="test" v-bind="test" />
    </div>
  </div>
</template>

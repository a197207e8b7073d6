<script setup lang="ts">
import { computed, nextTick, shallowRef, useTemplateRef } from 'vue'
import CodeEditor from '../editor/CodeEditor.vue'
import type { Mark } from '../editor/mark.ts'
import EarlierVersions from '../progress/EarlierVersions.vue'
import StorageNotice from '../progress/StorageNotice.vue'
import { useExercise } from './context.ts'
import MainRun from './MainRun.vue'
import ResetButton from './ResetButton.vue'
import { marksOf, summaryOf } from './results.ts'
import RunBar from './RunBar.vue'
import { sharedRunner } from './shared-runner.ts'
import TestResults from './TestResults.vue'
import { useJob } from './use-job.ts'
import WayOn from './WayOn.vue'

const { exercise, draft } = useExercise()
const { source, status } = draft
const bench = useTemplateRef('bench')
const editor = useTemplateRef('editor')
const marks = shallowRef<Mark[]>([])

const job = useJob((text, signal) => sharedRunner().check(exercise, text, { signal }))
const { phase, outcome } = job
const summary = computed(() => outcome.value && summaryOf(outcome.value.result))

async function run(): Promise<void> {
  const text = source.value
  const verdict = await job.start(text)
  if (!verdict) return
  draft.recordVerdict(verdict.status, text)
  marks.value = text === source.value ? marksOf(verdict) : []
  await nextTick()
  revealResult()
}

/** Shows as much of the first result as fits on the screen with the part that is in use. */
function revealResult(): void {
  // A learner who has gone on to read a hint is left there.
  if (!bench.value?.matches(':focus-within, :hover')) return
  for (const part of ['.way-on, .test-results > *', '.code-editor:focus-within, .run-bar']) {
    bench.value.querySelector(part)?.scrollIntoView({ block: 'nearest' })
  }
}

function goTo(line: number, column?: number): void {
  editor.value?.goTo(line, column)
}
</script>

<template>
  <StorageNotice />
  <div ref="bench" class="workbench">
    <CodeEditor
      ref="editor"
      v-model="source"
      label="Your answer"
      :path="exercise.starterPath"
      :starter="exercise.starter"
      :marks
      @run="run"
    >
      <slot />
    </CodeEditor>

    <RunBar
      id="run-the-tests"
      label="Run tests"
      :job
      :source
      :summary
      :greeting="status === 'passed' ? 'You have solved this one.' : ''"
      @run="run"
    >
      <ResetButton />
    </RunBar>

    <template v-if="outcome">
      <WayOn v-if="outcome.result.status === 'passed'" />
      <TestResults
        :key="outcome.serial"
        :verdict="outcome.result"
        :source="outcome.source"
        :aria-busy="phase === 'running'"
        @go-to-line="goTo"
      />
    </template>
  </div>
  <MainRun v-if="exercise.hasMain" @go-to-line="goTo" />
  <EarlierVersions :draft />
</template>

<script setup lang="ts">
// One file: its editor, its buttons and its results. A change of way makes a new bench.
import { computed, nextTick, ref, shallowRef, useTemplateRef, watch } from 'vue'
import CodeEditor from '../editor/CodeEditor.vue'
import type { Mark } from '../editor/mark.ts'
import EarlierVersions from '../progress/EarlierVersions.vue'
import StorageNotice from '../progress/StorageNotice.vue'
import { useExercise } from './context.ts'
import MainRun from './MainRun.vue'
import OwnFileMenu from './OwnFileMenu.vue'
import ResetButton from './ResetButton.vue'
import { marksOf, summaryOf } from './results.ts'
import RunBar from './RunBar.vue'
import SetbackNote from './SetbackNote.vue'
import { sharedRunner } from './shared-runner.ts'
import TestResults from './TestResults.vue'
import { useJob } from './use-job.ts'
import type { Setback } from './use-journey.ts'
import WayOn from './WayOn.vue'

const context = useExercise()
const { exercise } = context
const [draft, files] = [context.draft.value, context.files.value]
const own = context.isOwn.value ? context.journey : undefined
const { source } = draft

const bench = useTemplateRef('bench')
const editor = useTemplateRef('editor')
const runBar = useTemplateRef('runBar')
const results = useTemplateRef('results')
const marks = shallowRef<Mark[]>([])
const setback = shallowRef<Setback>()
/** What has just been done to the file as a whole. */
const remark = ref('')
watch(source, () => (remark.value = ''), { flush: 'sync' })

const job = useJob((text, signal) => sharedRunner().check(files, text, { signal }))
const { phase, outcome } = job
const summary = computed(() => outcome.value && summaryOf(outcome.value.result))
const isSolved = computed(() => own?.isReached.value ?? draft.status.value === 'passed')

async function run(): Promise<void> {
  const text = source.value
  setback.value = undefined
  const verdict = await job.start(text)
  if (!verdict) return
  if (!own) draft.recordVerdict(verdict.status, text)
  marks.value = text === source.value ? marksOf(verdict) : []
  await nextTick()
  revealResult()

  const found = await own?.follow(verdict, text)
  if (phase.value === 'done' && outcome.value?.result === verdict) setback.value = found
}

/** Shows as much of the first result as fits on the screen with the part that is in use. */
function revealResult(): void {
  results.value?.scrollTo(0, 0)
  // A learner who has gone on to read a hint is left there.
  if (!bench.value?.matches(':focus-within, :hover')) return
  for (const part of ['.way-on, .test-results > *', '.code-editor:focus-within, .run-bar']) {
    bench.value.querySelector(part)?.scrollIntoView({ block: 'nearest' })
  }
}

function catchUp(): void {
  own?.catchUp()
  replaced(exercise.stage?.before ? 'This is our file before this stage.' : 'The file is empty.')
}

function bringBack(id: string): void {
  const text = own?.lastPassOf(id)
  if (text === undefined) return
  draft.replace(text, `Before bringing back ${id}`)
  replaced(`This is the last text that passed ${id}.`)
}

/** The run brings the marks of progress up to date with the new text. */
function replaced(news: string): void {
  const isKept = draft.earlier.value.length > 0
  remark.value = isKept ? `${news} What you had is under “Earlier versions”, below.` : news
  runBar.value?.focus()
  void run()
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
      :path="files.answerPath ?? files.starterPath"
      :starter="own ? undefined : exercise.starter"
      :marks
      @run="run"
    >
      <slot />
    </CodeEditor>

    <RunBar
      id="run-the-tests"
      ref="runBar"
      label="Run tests"
      :job
      :source
      :summary
      :greeting="isSolved ? 'You have solved this one.' : ''"
      @run="run"
    >
      <OwnFileMenu v-if="own" :journey="own" @catch-up="catchUp" @bring-back="bringBack" />
      <ResetButton v-else />
    </RunBar>

    <div ref="results" class="result-pane" role="region" aria-label="Result" tabindex="0">
      <div v-if="own" aria-live="polite">
        <div v-if="remark" class="bench-section file-remark">{{ remark }}</div>
        <SetbackNote
          v-if="setback"
          :setback
          :journey="own"
          @catch-up="catchUp"
          @bring-back="bringBack"
        />
      </div>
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
      <MainRun v-if="exercise.hasMain" @go-to-line="goTo" />
      <div v-if="!outcome" class="bench-section bench-note">
        <p v-if="own">
          This one file is yours through every stage, to shape as you like.
          <strong>Guided</strong> gives you ours with gaps to fill instead. A switch loses nothing.
        </p>
        <slot name="note" />
      </div>
      <EarlierVersions :draft />
    </div>
  </div>
</template>

<script setup lang="ts">
// The editor and what a run gives. Only `run` runs anything, and only the reader calls it.
import { computed, onMounted, ref, shallowRef, useTemplateRef } from 'vue'
import {
  importsFrom,
  OWN,
  retarget,
} from '../../../../src/site/browser/playground/implementations.ts'
import CodeEditor from '../editor/CodeEditor.vue'
import type { Mark } from '../editor/mark.ts'
import RunBar from '../exercise/RunBar.vue'
import { sharedRunner } from '../exercise/shared-runner.ts'
import { type Summary, useJob } from '../exercise/use-job.ts'
import ReplayStepper from '../stepper/ReplayStepper.vue'
import { data } from './book.data.ts'
import OwnFileNotice from './OwnFileNotice.vue'
import ProgramResult from './ProgramResult.vue'
import ShareLink from './ShareLink.vue'
import { storedOwn } from './stored-own.ts'
import TargetPicker from './TargetPicker.vue'

const props = defineProps<{ path: string }>()
const source = defineModel<string>({ required: true })

const editor = useTemplateRef('editor')
const bar = useTemplateRef('bar')
const marks = shallowRef<Mark[]>([])

const isMounted = ref(false)
onMounted(() => (isMounted.value = true))
const isOnOwn = computed(() => isMounted.value && importsFrom(source.value, OWN))
const { exports, members } = data.implementations.find(({ specifier }) => specifier === OWN)!

const job = useJob(async (text, signal) => {
  const ownText = storedOwn()?.source
  const own = ownText ? { text: ownText, offer: { exports, members } } : undefined
  return { ...(await sharedRunner().run(props.path, text, { signal, own })), ownText }
})
const { phase, outcome } = job

const summary = computed((): Summary | undefined => {
  if (!outcome.value) return undefined
  const { failure, leakReport } = outcome.value.result
  if (failure) return { status: 'failed', text: 'Stopped by an error.' }
  if (leakReport) return { status: 'failed', text: 'Finished, with a leak.' }
  return { status: 'passed', text: 'Finished, with no leak.' }
})

async function run(): Promise<void> {
  const text = source.value
  const result = await job.start(text)
  if (!result) return
  const { line, message = '' } = result.failure ?? {}
  marks.value = line !== undefined && text === source.value ? [{ line, message }] : []
}

function switchTo(specifier: string): void {
  bar.value?.focus()
  source.value = retarget(source.value, specifier, data.implementations)
}
</script>

<template>
  <div>
    <div class="workbench">
      <div class="bench-bar pg-head">
        <span class="pg-file">{{ path }}</span>
        <TargetPicker v-model="source" />
      </div>
      <OwnFileNotice v-if="isOnOwn" :own="storedOwn()" @switch-to="switchTo" />
      <CodeEditor ref="editor" v-model="source" label="Program" :path :marks @run="run" />
      <RunBar ref="bar" label="Run" :job :source :summary @run="run">
        <ShareLink :source />
      </RunBar>
      <ProgramResult
        v-if="outcome"
        :key="outcome.serial"
        :run="outcome.result"
        :source="outcome.source"
        :own-text="outcome.result.ownText"
        :aria-busy="phase === 'running'"
        @go-to-line="(line, column) => editor?.goTo(line, column)"
        @switch-to="switchTo"
      />
    </div>
    <ReplayStepper
      v-if="outcome?.result.replay"
      :key="outcome.serial"
      :replay="outcome.result.replay"
    />
  </div>
</template>

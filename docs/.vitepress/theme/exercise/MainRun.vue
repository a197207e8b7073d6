<script setup lang="ts">
// Calls the `main` of the learner's file, as the `run` command does.
import { computed, ref } from 'vue'
import { useExercise } from './context.ts'
import FailureReport from './FailureReport.vue'
import PrintedText from './PrintedText.vue'
import RunBar from './RunBar.vue'
import { sharedRunner } from './shared-runner.ts'
import { useJob, type Summary } from './use-job.ts'

const emit = defineEmits<{ goToLine: [line: number, column?: number] }>()

const { exercise, draft } = useExercise()
const { source } = draft.value
const job = useJob((text, signal) => sharedRunner().main(exercise.starterPath, text, { signal }))
const { outcome } = job

/** What each run of the same code has printed, so that their figures can be compared. */
const outputs = ref<string[]>([])
let printedBy: string | undefined

const summary = computed((): Summary => {
  if (outcome.value?.result.failure) return { status: 'failed', text: 'Stopped by an error.' }
  const text = outcome.value?.result.output ? 'Finished.' : 'Finished, and printed nothing.'
  return { status: 'passed', text }
})

async function run(): Promise<void> {
  const text = source.value
  const result = await job.start(text)
  if (!result) return
  outputs.value = [...(text === printedBy ? outputs.value : []), result.output]
  printedBy = text
}
</script>

<template>
  <div class="main-run">
    <RunBar
      label="Run main"
      greeting="Calls main, at the end of your file. It is not graded."
      secondary
      :job
      :source
      :summary
      @run="run"
    />
    <div v-if="outputs.some(Boolean)" class="bench-section main-outputs">
      <PrintedText
        v-for="(text, index) in outputs"
        :key="index"
        :text
        :label="`Run ${index + 1}`"
      />
    </div>
    <div v-if="outcome?.result.failure" class="bench-section">
      <FailureReport
        :failure="outcome.result.failure"
        :source="outcome.source"
        @go-to-line="(line, column) => emit('goToLine', line, column)"
      />
    </div>
  </div>
</template>

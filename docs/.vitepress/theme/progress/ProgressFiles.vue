<script setup lang="ts">
import { ref, useTemplateRef } from 'vue'
import { importFile } from '../../../../src/site/browser/store/transfer.ts'
import type { ListedExercise } from './listed-exercise.ts'
import { exportProgress } from './save-file.ts'
import { saveWorkspace } from './save-workspace.ts'
import { data as stages } from './stages.data.ts'
import { tabStore } from './tab-store.ts'

const { exercises } = defineProps<{ exercises: ListedExercise[]; disabled: boolean }>()

const picker = useTemplateRef('picker')
const remark = ref({ text: '', failed: false })
let isPacking = false

async function report(action: () => string | Promise<string>): Promise<void> {
  try {
    remark.value = { text: await action(), failed: false }
  } catch (error) {
    remark.value = { text: (error as Error).message, failed: true }
  }
}

function exportAll(): Promise<void> {
  return report(() => `Exported as ${exportProgress()}. Import it in any other browser.`)
}

async function importChosen(): Promise<void> {
  const file = picker.value?.files?.[0]
  if (!picker.value || !file) return
  // Otherwise choosing the same file again would be no change.
  picker.value.value = ''
  await report(() => importFile(tabStore(), file, stages))
}

async function download(): Promise<void> {
  if (isPacking) return
  isPacking = true
  remark.value = { text: 'Packing your answers…', failed: false }
  await report(async () => `Downloaded as ${await saveWorkspace(exercises)}. Unpack it to use it.`)
  isPacking = false
}
</script>

<template>
  <div class="progress-actions">
    <button type="button" class="progress-button" :disabled @click="exportAll">
      Export progress
    </button>
    <button type="button" class="progress-button" :disabled @click="picker?.click()">
      Import progress
    </button>
    <button type="button" class="progress-button" :disabled @click="download">
      Download as a workspace
    </button>
    <input ref="picker" type="file" accept=".json" hidden @change="importChosen" />
  </div>
  <div role="status" class="progress-remark" :class="{ failed: remark.failed }">
    {{ remark.text }}
  </div>
</template>

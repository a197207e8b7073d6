<script setup lang="ts">
// What can be done to the own file as a whole. There is no reset: each of these keeps the text.
import { computed, useId, useTemplateRef } from 'vue'
import { OWN_FILE, OWN_STARTER } from '../../../../src/runner/workspace/layout.ts'
import { saveFile } from '../progress/save-file.ts'
import { useExercise } from './context.ts'
import type { Journey } from './use-journey.ts'

const { journey } = defineProps<{ journey: Journey }>()
defineEmits<{ catchUp: []; bringBack: [id: string] }>()

const { id, stage } = useExercise().exercise
const { source } = journey.draft
const menuId = useId()
const menu = useTemplateRef('menu')
const isCaughtUp = computed(() => source.value === (stage?.before ?? OWN_STARTER))

function download(): void {
  saveFile(OWN_FILE, new Blob([source.value], { type: 'application/typescript' }))
}
</script>

<template>
  <button type="button" class="bench-button" :popovertarget="menuId">Your file…</button>
  <div :id="menuId" ref="menu" class="file-menu" popover @click="menu?.hidePopover()">
    <button type="button" @click="download">
      Download {{ OWN_FILE }}
      <small>As it is in the editor.</small>
    </button>
    <button type="button" :disabled="!journey.lastPassOf(id)" @click="$emit('bringBack', id)">
      Bring back the last pass
      <small>The last text that passed this stage.</small>
    </button>
    <button type="button" :disabled="isCaughtUp" @click="$emit('catchUp')">
      {{ stage?.before ? 'Catch up' : 'Start again' }}
      <small v-if="stage?.before">Go on from our file, as it stands before this stage.</small>
      <small v-else>Go back to the empty file.</small>
    </button>
    <small>A text that you replace is kept under “Earlier versions”.</small>
  </div>
</template>

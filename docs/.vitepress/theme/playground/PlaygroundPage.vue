<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue'
import { firstProgram } from '../../../../src/site/browser/playground/first-program.ts'
import { PLAYGROUND } from '../../../../src/site/browser/store/work.ts'
import EarlierVersions from '../progress/EarlierVersions.vue'
import StorageNotice from '../progress/StorageNotice.vue'
import { useDraft } from '../progress/use-draft.ts'
import ProgramBench from './ProgramBench.vue'
import ProgramOrigin from './ProgramOrigin.vue'
import { useProgram } from './use-program.ts'
import './playground.css'

const draft = useDraft(PLAYGROUND, firstProgram)
const program = useProgram(draft)
const { opened, visit, source } = program
const frame = useTemplateRef('frame')

// An example keeps its name, because the heap's reports name the file.
const path = computed(
  () => (opened.value.kind !== 'draft' && opened.value.example?.name) || 'playground.ts',
)

// The button that led to another program goes away, and would take the focus with it.
watch(visit, () => frame.value?.matches(':focus-within') && frame.value.focus())

function startAgain(): void {
  frame.value?.focus()
  draft.replace(firstProgram, 'Before starting again')
}
</script>

<template>
  <div ref="frame" class="playground" tabindex="-1">
    <StorageNotice />
    <ProgramOrigin :program />
    <!-- A new one for each program, so that neither a run nor Undo reaches into the next. -->
    <ProgramBench :key="visit" v-model="source" :path @focusout="program.saveNow" />
    <template v-if="opened.kind === 'draft'">
      <button v-if="source !== firstProgram" type="button" class="pg-link" @click="startAgain">
        Start again with the first program
      </button>
      <EarlierVersions :draft />
    </template>
  </div>
</template>

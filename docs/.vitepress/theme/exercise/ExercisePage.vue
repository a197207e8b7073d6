<script setup lang="ts">
// The task, with its hints and solution, and beside it the answer. The slot `starter` is the
// listing for a reader with scripts off.
import { computed, onMounted, provide, ref } from 'vue'
import { OWN_FILE } from '../../../../src/runner/workspace/layout.ts'
import { useDraft } from '../progress/use-draft.ts'
import AnswerBench from './AnswerBench.vue'
import { exerciseKey } from './context.ts'
import type { ExerciseData } from './exercise-data.ts'
import PartLinks from './PartLinks.vue'
import { sharedRunner } from './shared-runner.ts'
import { useJourney } from './use-journey.ts'
import WaySwitch from './WaySwitch.vue'
import './workbench.css'

const { exercise } = defineProps<{ exercise: ExerciseData }>()
const { id, starterPath, testPath, stage } = exercise

const guided = useDraft(id, exercise.starter)
const journey = stage && useJourney(id, stage)
const isOwn = computed(() => journey?.way.value === 'own')
const files = computed(() => ({
  starterPath,
  testPath,
  answerPath: isOwn.value ? OWN_FILE : undefined,
}))

provide(exerciseKey, {
  exercise,
  journey,
  isOwn,
  draft: computed(() => (journey && isOwn.value ? journey.draft : guided)),
  files,
  hintsShown: guided.hintsShown,
  solutionShown: ref(false),
  replayed: ref(),
})

onMounted(() => sharedRunner().compileAhead(files.value, exercise.solution))
</script>

<template>
  <div id="the-task" class="task-pane">
    <slot />
  </div>
  <div class="answer-pane" :class="{ undecided: journey && !journey.way.value }">
    <div class="answer-head">
      <h2 id="the-starter" tabindex="-1">Your answer</h2>
      <code>{{ (files.answerPath ?? starterPath).split('/').at(-1) }}</code>
      <WaySwitch v-if="journey" v-model="journey.way.value" />
    </div>
    <!-- Neither a verdict nor the editor's undo may cross from one file to the other. -->
    <AnswerBench :key="String(isOwn)">
      <template v-if="!isOwn" #default><slot name="starter" /></template>
      <template #note><slot name="note" /></template>
    </AnswerBench>
  </div>
  <PartLinks />
</template>

<script setup lang="ts">
import { provide, ref } from 'vue'
import { useDraft } from '../progress/use-draft.ts'
import { exerciseKey } from './context.ts'
import type { ExerciseData } from './exercise-data.ts'

const { exercise } = defineProps<{ exercise: ExerciseData }>()

provide(exerciseKey, {
  exercise,
  draft: useDraft(exercise.id, exercise.starter),
  solutionShown: ref(false),
})
</script>

<template>
  <slot />
</template>

<script setup lang="ts">
import { withBase } from 'vitepress'
import { useExercise } from './context.ts'

const { exercise, solutionShown } = useExercise()
const { chapter, next } = exercise
</script>

<template>
  <div class="way-on bench-section">
    <strong>Well done. That one is solved.</strong>
    <a href="#solution" @click="solutionShown = true">See why our solution works</a>
    <a v-if="chapter" :href="withBase(chapter.href)">Back to {{ chapter.text }}</a>
    <a v-if="next" :href="withBase(next.href)">Next exercise: {{ next.text }}</a>
  </div>
</template>

<script setup lang="ts">
import { computed, nextTick, ref, useTemplateRef } from 'vue'

const props = defineProps<{
  /** The question's place in its quiz, from 1. */
  number: number
  /** How many there are. Each has the slots `option-<index>` and `explanation-<index>`. */
  options: number
  /** The index of the right option. */
  answer: number
}>()

const id = `question-${props.number}`
const indexes = [...Array(props.options).keys()]
const form = useTemplateRef('form')
const chosen = ref<number>()
const state = ref<'open' | 'nothing-chosen' | 'answered'>('open')
const answered = computed(() => state.value === 'answered')

const verdict = computed(() => {
  if (chosen.value === undefined) return state.value === 'open' ? '' : 'Choose an answer first.'
  if (!answered.value) return ''
  return chosen.value === props.answer ? 'Right.' : `Not quite. It is ${letter(props.answer)}.`
})

function letter(index: number): string {
  return String.fromCharCode('A'.charCodeAt(0) + index)
}

function remark(index: number): string {
  if (index === props.answer) return index === chosen.value ? 'Right, your answer' : 'Right'
  return index === chosen.value ? 'Wrong, your answer' : 'Wrong'
}

function check(): void {
  state.value = chosen.value === undefined ? 'nothing-chosen' : 'answered'
}

async function retry(): Promise<void> {
  chosen.value = undefined
  state.value = 'open'
  await nextTick()
  form.value?.querySelector('input')?.focus()
}
</script>

<template>
  <form ref="form" class="quiz-question" @submit.prevent="answered ? retry() : check()">
    <div class="label">Question {{ number }}</div>
    <div :id="id" class="prompt"><slot name="prompt" /></div>

    <div role="radiogroup" :aria-labelledby="id">
      <div
        v-for="index in indexes"
        :key="index"
        class="option"
        :class="{ answered, right: answered && index === answer, chosen: index === chosen }"
      >
        <label>
          <input v-model="chosen" type="radio" :name="id" :value="index" :disabled="answered" />
          <span class="letter">{{ letter(index) }}</span>
          <div><slot :name="`option-${index}`" /></div>
        </label>
        <div class="explanation" :hidden="!answered">
          <div v-if="answered" class="label">{{ remark(index) }}</div>
          <slot :name="`explanation-${index}`" />
        </div>
      </div>
    </div>

    <div class="actions">
      <button>{{ answered ? 'Try again' : 'Check' }}</button>
      <span role="status">{{ verdict }}</span>
    </div>
  </form>
</template>

<style>
.quiz-question {
  margin: 28px 0;
  border-top: 1px solid var(--vp-c-divider);
  padding-top: 20px;
}

.quiz-question .prompt > p:first-child {
  margin-top: 4px;
  font-weight: 600;
}

.quiz-question .option {
  margin: 8px 0;
  border: 1px solid var(--vp-c-divider);
  border-radius: 6px;
}

.quiz-question .option p {
  margin: 0;
}

.quiz-question label {
  display: flex;
  align-items: baseline;
  gap: 10px;
  padding: 8px 14px;
}

.quiz-question label > div {
  min-width: 0;
}

.quiz-question input {
  flex: none;
  margin: 0;
  appearance: auto;
  accent-color: var(--vp-c-brand-1);
}

.quiz-question .letter {
  font: 600 13px var(--vp-font-family-base);
  color: var(--vp-c-text-2);
}

.quiz-question .option:not(.answered) label {
  cursor: pointer;
}

.quiz-question .option:not(.answered):is(:hover, .chosen) {
  border-color: var(--vp-c-brand-1);
}

.quiz-question .option.answered.chosen {
  --verdict: var(--book-wrong);
  background: var(--book-wrong-soft);
}

.quiz-question .option.answered.right {
  --verdict: var(--book-right);
  background: var(--book-right-soft);
}

.quiz-question .option.answered {
  border-color: var(--verdict, var(--vp-c-divider));
}

.quiz-question .explanation {
  padding: 0 14px 12px 56px;
  font-size: 0.92em;
}

.quiz-question .explanation p + p {
  margin-top: 8px;
}

.quiz-question .explanation .label {
  color: var(--verdict, var(--vp-c-text-2));
}

.quiz-question .actions {
  display: flex;
  align-items: center;
  gap: 14px;
  margin-top: 14px;
  font: 600 14px var(--vp-font-family-base);
}

.quiz-question .actions button {
  border: 1px solid var(--vp-c-brand-1);
  border-radius: 6px;
  padding: 10px 18px;
  font: inherit;
  color: var(--vp-c-brand-1);
}

.quiz-question .actions button:hover {
  background: var(--vp-c-brand-soft);
}

@media (max-width: 639px) {
  .quiz-question .explanation {
    padding-left: 14px;
  }
}
</style>

<script setup lang="ts">
import { onBeforeUnmount, onMounted, shallowRef, useTemplateRef, watch } from 'vue'
import type { EditorView } from '@codemirror/view'
import type { Mark } from './mark.ts'

const props = defineProps<{ path: string; label: string; starter?: string; marks?: Mark[] }>()
const source = defineModel<string>({ required: true })
const emit = defineEmits<{ run: [] }>()
const host = useTemplateRef('host')
const view = shallowRef<EditorView>()

onMounted(async () => {
  const { EditorView, keymap } = await import('@codemirror/view')
  if (!host.value) return
  view.value = new EditorView({
    parent: host.value,
    doc: source.value,
    extensions: [
      keymap.of([{ key: 'Mod-Enter', run: () => (emit('run'), true) }]),
      EditorView.contentAttributes.of({ 'aria-label': props.label }),
      EditorView.updateListener.of(({ state }) => (source.value = state.doc.toString())),
    ],
  })
})
onBeforeUnmount(() => view.value?.destroy())
watch(source, (insert) => {
  const doc = view.value?.state.doc
  if (doc && doc.toString() !== insert)
    view.value?.dispatch({ changes: { from: 0, to: doc.length, insert } })
})

function goTo(line: number, column = 1): void {
  const anchor = (view.value?.state.doc.line(line).from ?? 0) + column - 1
  view.value?.dispatch({ selection: { anchor }, scrollIntoView: true })
  view.value?.focus()
}
defineExpose({ goTo })
</script>

<template>
  <div class="code-editor">
    <slot v-if="!view">
      <pre>{{ source }}</pre>
    </slot>
    <div ref="host" />
  </div>
</template>

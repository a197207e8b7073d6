<script setup lang="ts">
import {
  computed,
  onBeforeUnmount,
  onMounted,
  ref,
  shallowRef,
  useId,
  useTemplateRef,
  watch,
} from 'vue'
import type { Complaint } from '../../../../src/runner/compile/diagnostics.ts'
import type { Editor } from './editor.ts'
import EditorKeys from './EditorKeys.vue'
import type { Mark } from './mark.ts'
import './editor.css'
import './popups.css'

const props = defineProps<{
  /** From the project's root, so that relative imports are found. */
  path: string
  label: string
  /** The editor opens at its first gap. If it is long, the rest is folded. */
  starter?: string
  /** Each new array is shown afresh. A mark goes when its line is edited. */
  marks?: Mark[]
}>()
const source = defineModel<string>({ required: true })
const emit = defineEmits<{ run: [] }>()

const adviceId = useId()
const host = useTemplateRef('host')
const standby = useTemplateRef('standby')
const editor = shallowRef<Editor>()
const failedToLoad = ref(false)
const foldCount = ref(0)
const problems = shallowRef<Complaint[] | 'pending' | 'unavailable'>('pending')

// The height comes from the text alone, so it is the same before and after CodeMirror loads.
const lineCount = computed(() => source.value.split('\n').length)

onMounted(async () => {
  const loaded = await import('./editor.ts').catch(() => undefined)
  failedToLoad.value = !loaded
  if (!loaded || !host.value) return
  editor.value = new loaded.Editor({
    parent: host.value,
    source: source.value,
    path: props.path,
    starter: props.starter,
    label: props.label,
    describedBy: adviceId,
    onEdit: (text) => (source.value = text),
    onRun: () => emit('run'),
    onFolds: (count) => (foldCount.value = count),
    onTypesChecked: (found) => (problems.value = found ?? 'unavailable'),
  })
  editor.value.setMarks(props.marks ?? [])
  if (standby.value?.matches(':focus-within')) editor.value.focus()
})
onBeforeUnmount(() => editor.value?.destroy())

watch(source, (text) => editor.value?.setSource(text))
watch(
  () => props.marks,
  (marks) => editor.value?.setMarks(marks ?? []),
  // After the source, if both change at once.
  { flush: 'post' },
)

defineExpose({ goTo: (line: number, column?: number): void => editor.value?.goTo(line, column) })
</script>

<template>
  <div class="code-editor">
    <div class="editor-pane tokens" :style="{ '--lines': lineCount }">
      <div
        v-if="!editor"
        ref="standby"
        class="editor-standby"
        role="group"
        :aria-label="label"
        tabindex="0"
      >
        <slot>
          <pre class="editor-plain">{{ source }}</pre>
        </slot>
      </div>
      <div ref="host" class="editor-host" />
    </div>
    <div v-if="failedToLoad" class="editor-bar" role="alert">
      The editor could not be downloaded. Check your connection and reload the page.
    </div>
    <div v-else class="editor-bar" :class="{ waiting: !editor }">
      <span :id="adviceId" class="editor-advice"
        >Tab indents. To leave, press Escape, then Tab.</span
      >
      <span class="editor-types">
        <template v-if="problems === 'pending'">Checking types…</template>
        <template v-else-if="problems === 'unavailable'">
          Types not checked: the compiler did not answer
        </template>
        <template v-else-if="!problems[0]">No type errors</template>
        <button v-else type="button" title="Go to the next (F8)" @click="editor?.goToNextError()">
          {{ problems.length }} {{ problems[0].kind }} {{ problems[1] ? 'errors' : 'error' }}
        </button>
      </span>
      <button v-if="foldCount > 0" type="button" @click="editor?.unfoldAll()">Unfold all</button>
      <EditorKeys />
    </div>
  </div>
</template>

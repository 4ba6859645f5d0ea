<script setup lang="ts" generic="Key extends string">
import { useId } from 'vue'

defineProps<{ label: string; options: Record<Key, string>; value: Key }>()
const emit = defineEmits<{ change: [value: Key] }>()
const id = useId()

function choose(event: Event): void {
  emit('change', (event.target as HTMLSelectElement).value as Key)
}
</script>

<template>
  <div class="choice">
    <label :for="id">{{ label }}</label>
    <select :id :value @change="choose">
      <option v-for="(text, key) in options" :key :value="key">{{ text }}</option>
    </select>
  </div>
</template>

<script setup lang="ts">
import { useWritable } from '@selfsame/vue'
import { computed, ref } from 'vue'
import BoardColumn from './BoardColumn.vue'
import CardForm from './CardForm.vue'
import { board } from './state.ts'

const columns = useWritable(board.at('columns'))
const openId = ref<string>()
const card = computed(() => columns.value.flatMap(({ cards }) => cards).find(({ id }) => id === openId.value))

function close(): void {
  document.querySelector<HTMLElement>('.card[aria-expanded=true]')?.focus()
  openId.value = undefined
}
</script>

<template>
  <main class="board">
    <BoardColumn v-for="column in columns" :key="column.id" :column :open-id @open="openId = $event" />
    <CardForm v-if="card" :key="card.id" :card :columns @close="close" />
  </main>
</template>

<script setup>
import { useWritable } from '@selfsame/vue'
import Draggable from 'vuedraggable'

const { store, usesModel } = defineProps(['store', 'usesModel'])
const lists = { left: useWritable(store.at('left')), right: useWritable(store.at('right')) }
const options = { itemKey: 'id', group: 'items', forceFallback: true, style: 'min-height: 120px' }
globalThis.held = lists.left.value[0]
</script>

<template>
  <template v-for="(list, side) in lists" :key="side">
    <Draggable v-if="usesModel" :id="side" v-model="list.value" v-bind="options">
      <template #item="{ element }">
        <p>{{ element.text }}</p>
      </template>
    </Draggable>
    <Draggable v-else :id="side" :list="list.value" v-bind="options">
      <template #item="{ element }">
        <p>{{ element.text }}</p>
      </template>
    </Draggable>
  </template>
</template>

<script setup lang="ts">
import { useSelector } from '@selfsame/vue'
import Explorer from '../vue/Explorer.vue'
import Row from './Row.vue'
import * as state from './state.ts'

const query = useSelector(state.query)
const summary = useSelector(state.summary)
</script>

<template>
  <Explorer :query :summary :row="Row" />
</template>

<script setup lang="ts">
import type { Card } from './state.ts'

defineProps<{ card: Card }>()
</script>

<template>
  <button class="card">
    <strong>{{ card.title || 'Untitled' }}</strong>
    <span v-for="label in card.labels" :key="label" class="label" :data-label="label">{{ label }}</span>
    <small v-if="card.checklist.length">
      {{ card.checklist.filter((item) => item.done).length }} of {{ card.checklist.length }} done
    </small>
    <small v-if="card.plan.due">Due {{ card.plan.due }}</small>
  </button>
</template>

<script setup>
const user = defineModel()
</script>

<template>
  <input v-model="user.name" aria-label="Name" />
</template>

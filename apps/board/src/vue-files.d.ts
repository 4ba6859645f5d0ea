// For the linter, which cannot read .vue files. vue-tsc uses their real types.
declare module '*.vue' {
  const component: import('vue').Component
  export default component
}

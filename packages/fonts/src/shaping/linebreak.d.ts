declare module 'linebreak' {
  const LineBreaker: import('./parts').LineBreaker;
  export default LineBreaker;
}

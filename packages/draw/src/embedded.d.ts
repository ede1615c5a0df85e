// Text that tsup.config.js builds in.
declare module 'embedded:*' {
  const text: string;
  export default text;
}
